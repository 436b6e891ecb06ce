#include "lexicon/category.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "jazzccg/error.hpp"
#include "music/intervals.hpp"

namespace jazzccg {
namespace {

constexpr std::array<std::string_view, 12> flat_roots = {"C",  "Db", "D",  "Eb", "E",  "F",
                                                         "Gb", "G",  "Ab", "A",  "Bb", "B"};
constexpr std::array<Function, function_count> written_order = {Function::dominant, Function::subdominant,
                                                                Function::tonic};

struct Half {
  PitchClass root;
  FunctionSet functions;
};

char* write_half(char* at, Half half) {
  for (const char sign : flat_roots[half.root.number()]) *at++ = sign;
  char separator = '^';
  for (const Function function : written_order) {
    if (!half.functions.has(function)) continue;
    *at++ = std::exchange(separator, '|');
    *at++ = letter_of(function);
  }
  return at;
}

Half parse_half(std::string_view text) {
  const std::size_t caret = text.find('^');
  const auto* root = std::find(flat_degrees.begin(), flat_degrees.end(), text.substr(0, caret));
  const std::string_view letters = caret == std::string_view::npos ? "" : text.substr(caret + 1);
  Half half{PitchClass(static_cast<int>(root - flat_degrees.begin())), {}};
  for (const Function function : written_order) {
    if (letters.find(letter_of(function)) != std::string_view::npos)
      half.functions = half.functions | FunctionSet(function);
  }
  if (root == flat_degrees.end() || half.functions.empty() ||
      letters.find_first_not_of("TDS|") != std::string_view::npos) {
    throw Error("\"" + std::string(text) + "\" is not a numeral with its functions, such as IV^D|T");
  }
  return half;
}

}  // namespace

std::string to_string(const Category& category) {
  std::array<char, sizeof "Db^D/Gb^D|S|T"> text{};
  char* at = write_half(text.data(), {category.root, FunctionSet(category.function)});
  if (category != tonic_category(category.root)) {
    *at++ = "-/\\"[static_cast<int>(category.slash)];
    at = write_half(at, {category.far_root, category.far_functions});
  }
  return {text.data(), at};
}

Category parse_lexical_category(std::string_view text) {
  const std::size_t slash = text.find_first_of("/\\");
  const Half result = parse_half(text.substr(0, slash));
  const auto* function = std::find_if(written_order.begin(), written_order.end(),
                                      [&](Function one) { return FunctionSet(one) == result.functions; });
  if (function == written_order.end() || result.root != PitchClass()) {
    throw Error("a category starts with I^T, I^D or I^S; `shift` gives its root");
  }
  Category category{.function = *function};
  if (slash == std::string_view::npos) return category;
  const Half argument = parse_half(text.substr(slash + 1));
  category.slash = text[slash] == '/' ? Slash::forward : Slash::backward;
  category.far_root = argument.root;
  category.far_functions = argument.functions;
  category.cadential = argument.root != result.root;
  return category;
}

}  // namespace jazzccg
