#include "lexicon/category.hpp"

#include <algorithm>
#include <array>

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

void append_half(std::string& text, Half half) {
  text += flat_roots[half.root.number()];
  char separator = '^';
  for (const Function function : written_order) {
    if (!half.functions.has(function)) continue;
    text += separator;
    text += letter_of(function);
    separator = '|';
  }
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
  std::string text;
  append_half(text, {category.root, FunctionSet(category.function)});
  if (category == tonic_category(category.root)) return text;
  text += "-/\\"[static_cast<int>(category.slash)];
  append_half(text, {category.far_root, category.far_functions});
  return text;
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
