// What Emscripten's libc++ 13 lacks of C++20. The build puts this before every file, so that the library's
// own code stays standard.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <range/v3/algorithm.hpp>
#include <range/v3/view/reverse.hpp>
#include <ranges>
#include <string>

namespace std {

namespace ranges {
using namespace ::ranges::cpp20;
}

namespace views {
using ::ranges::views::reverse;
}

inline to_chars_result to_chars(char* first, char* last, double number) {
  const auto written = fmt::format_to_n(first, last - first, "{}", number);
  return {written.out, written.out == first + written.size ? errc() : errc::value_too_large};
}

inline from_chars_result from_chars(const char* first, const char* last, double& number) {
  const string text(first, last);
  char* end = nullptr;
  number = strtod(text.c_str(), &end);
  return {first + (end - text.c_str()), end == text.c_str() ? errc::invalid_argument : errc()};
}

}  // namespace std
