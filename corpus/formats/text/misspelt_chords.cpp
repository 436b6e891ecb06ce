#include "corpus/formats/text/misspelt_chords.hpp"

#include "corpus/formats/text/typed_bars.hpp"
#include "music/chords/symbol.hpp"

namespace jazzccg {
namespace {

bool is_note_letter_in_any_case(char c) { return contains("ABCDEFGHabcdefgh", c); }

std::string with_capital_notes(std::string_view word) {
  std::string symbol(word);
  for (std::size_t at = 0; at < symbol.size(); ++at) {
    if (at == 0 || symbol[at - 1] == '/') symbol[at] = to_upper(symbol[at]);
  }
  return symbol;
}

/// `word` starts with a letter.
bool resembles_chord(std::string_view word) {
  const bool has_digit = std::any_of(word.begin(), word.end(), is_digit);
  if (!is_note_letter_in_any_case(word[0]))
    return has_digit ? parse_suffix(word.substr(1)).has_value() : parse_chord(word).has_value();
  if (has_digit || contains(word, '#') || (is_upper(word[0]) && word.size() == 2)) return true;
  // Chords may be strung together, as in `C-G-Am`.
  return parse_chord(with_capital_notes(folded(word.substr(0, word.find_first_of("-,;>/)"))))).has_value();
}

std::string_view last_word_of(std::string_view text) {
  text = trim(text);
  return text.substr(text.find_last_of(" \t|:]") + 1);
}

}  // namespace

double chord_like_share(std::string_view line) {
  const std::string plain = plain_signs(line.substr(0, 1000));
  std::string_view rest = plain;
  double words = 0;
  double chords = 0;
  for (auto word = take_typed_word(rest); !word.empty(); word = take_typed_word(rest)) {
    if (parse_repeat_count(word)) continue;
    take_while(word, [](char c) { return !is_letter(c); });
    if (word.empty()) continue;
    ++words;
    chords += resembles_chord(word) ? 1 : 0;
  }
  return words == 0 ? 0 : chords / words;
}

std::string cure_for_symbol(std::string_view word, std::string_view line) {
  const std::string_view before = last_word_of(text_before(word, line));
  const std::string joined = std::string(before).append(word);
  const std::string capitals = with_capital_notes(word);
  std::string cure;
  if (parse_chord(before) && parse_chord(joined)) cure = "drop the space to get " + in_quotes(joined);
  if (cure.empty() && !has_bar_line(line) && chord_like_share(line) <= 0.5) {
    return "if the line is not chords, start it with # or a header such as Composer:; put chords above "
           "lyrics, or "
           "among them in ChordPro brackets, like [C]";
  }
  if (parse_chord(capitals))
    cure += (cure.empty() ? "" : "; ") + ("note names are capitals, as in " + in_quotes(capitals));
  return cure;
}

}  // namespace jazzccg
