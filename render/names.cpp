#include "jazzccg/names.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text/scan.hpp"
#include "jazzccg/pictures.hpp"
#include "jazzccg/scores.hpp"

namespace jazzccg {
namespace {

template <class Choice>
std::vector<std::string> words_up_to(Choice last) {
  std::vector<std::string> words;
  for (int value = 0; value <= static_cast<int>(last); ++value)
    words.emplace_back(to_string(static_cast<Choice>(value)));
  return words;
}

std::vector<std::string> words_for(Parser) { return words_up_to(all_parsers.back()); }
std::vector<std::string> words_for(Method) { return words_up_to(Method::tree); }
std::vector<std::string> words_for(View) { return {"chart", "space", "derivation", "tree"}; }
std::vector<std::string> words_for(ScoreWeights) { return {"learnt", "paper"}; }
std::vector<std::string> words_for(ScoreStyle) { return {"classical", "pop"}; }
std::vector<std::string> words_for(ReportFormat) { return {"text", "markdown", "csv", "json"}; }

}  // namespace

template <class Choice>
std::vector<std::string> names_of() {
  return words_for(Choice{});
}

template <class Choice>
Choice named(std::string_view name) {
  const std::vector<std::string> names = names_of<Choice>();
  const auto found = std::ranges::find(names, name);
  if (found == names.end())
    throw Error(fmt::format("{} is not one of {}", in_quotes(name), fmt::join(names, ", ")));
  return static_cast<Choice>(found - names.begin());
}

#define JAZZCCG_NAME_VALUES(Choice)                     \
  template std::vector<std::string> names_of<Choice>(); \
  template Choice named<Choice>(std::string_view)
JAZZCCG_NAME_VALUES(Parser);
JAZZCCG_NAME_VALUES(Method);
JAZZCCG_NAME_VALUES(View);
JAZZCCG_NAME_VALUES(ScoreWeights);
JAZZCCG_NAME_VALUES(ScoreStyle);
JAZZCCG_NAME_VALUES(ReportFormat);

}  // namespace jazzccg
