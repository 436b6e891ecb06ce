#pragma once

#include <array>
#include <string_view>

#include "jazzccg/pitch.hpp"

namespace jazzccg {

constexpr std::string_view name_of(Function function) {
  return std::array<std::string_view, 3>{"tonic", "dominant", "subdominant"}[static_cast<int>(function)];
}

}  // namespace jazzccg
