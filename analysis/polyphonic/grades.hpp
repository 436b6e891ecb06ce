// Turns what is measured into the small values of features.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>

namespace jazzccg::polyphonic {

/// How many of the bounds a value reaches.
template <class Number>
int grade(Number value, std::initializer_list<Number> bounds) {
  int reached = 0;
  for (const Number bound : bounds) reached += value >= bound ? 1 : 0;
  return reached;
}

template <class... Values>
constexpr auto bytes(Values... values) {
  return std::array{static_cast<std::uint8_t>(values)...};
}

}  // namespace jazzccg::polyphonic
