#include "base/text/scan.hpp"
#include "corpus/form/expand.hpp"

namespace jazzccg {

std::optional<Jump> parse_jump(std::string_view words) {
  std::string letters = folded(words);
  std::erase_if(letters, [](char c) { return c == '.' || is_space(c); });
  std::string_view rest = letters;
  Jump jump{.to_segno = take_prefix(rest, "ds") || take_prefix(rest, "dalsegno")};
  if (!jump.to_segno && !take_prefix(rest, "dc") && !take_prefix(rest, "dacapo")) return {};
  if (rest.empty()) return jump;
  if (!take_prefix(rest, "al")) return {};
  if (rest == "coda" || rest == "fine") {
    jump.until = rest == "coda" ? Jump::Until::coda : Jump::Until::fine;
    return jump;
  }
  jump.until = Jump::Until::ending;
  jump.ending = take_count(rest).value_or(0);
  if (jump.ending == 0 || rest.size() < 2 || !is_one_of(rest.substr(2), {"end", "ending"})) return {};
  return jump;
}

std::optional<int> parse_repeat_count(std::string_view word) {
  if (word.ends_with(':')) word.remove_suffix(1);
  const bool enclosed =
      (word.starts_with('(') && word.ends_with(')')) || (word.starts_with('[') && word.ends_with(']'));
  if (enclosed) word = trim(word.substr(1, word.size() - 2));
  for (const std::string_view verb : {"repeat ", "Repeat ", "play ", "Play "}) take_prefix(word, verb);
  if (word == "twice") return 2;
  const auto take_times = [&] {
    return take_prefix(word, "x") || take_prefix(word, "X") || take_prefix(word, "×");
  };
  const bool times_first = take_times();
  skip_spaces(word);
  const auto count = take_count(word);
  skip_spaces(word);
  const bool marked = times_first || take_times() || take_prefix(word, "times") ||
                      take_prefix(word, "vezes") || take_prefix(word, "veces");
  return marked && word.empty() && count > 0 ? count : std::nullopt;
}

}  // namespace jazzccg
