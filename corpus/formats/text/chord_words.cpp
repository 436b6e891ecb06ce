#include "corpus/formats/text/chord_words.hpp"

#include "base/text/scan.hpp"
#include "corpus/formats/text/bar_line.hpp"
#include "music/chords/symbol.hpp"

namespace jazzccg {
namespace {

bool starts_bar_line(std::string_view text) {
  text = text.substr(0, 8);
  return (text[0] == '|' || text[0] == ':' || (text[0] & 0x80) != 0) && take_bar_line(text);
}

constexpr std::string_view chord_joints = " \t,->(\xE2";

/// Without the marks for a single strum, and a parenthesis that closes a group.
std::string_view without_trailing_marks(std::string_view word) {
  auto unopened = std::ranges::count(word, ')') - std::ranges::count(word, '(');
  while (!word.empty()) {
    if (word.ends_with("↓") || word.ends_with("↑")) {
      word.remove_suffix(3);
    } else if (contains(" ,;*~!", word.back()) || (word.back() == ')' && unopened-- > 0)) {
      word.remove_suffix(1);
    } else {
      break;
    }
  }
  return word;
}

/// Passes one dash at most, since in `A--D` the first is part of its chord.
std::string_view after_joint(std::string_view text) {
  const auto skip_filling = [&] { take_while(text, [](char c) { return contains(" \t,>(", c); }); };
  skip_filling();
  if (take_prefix(text, "-") || take_prefix(text, "→")) skip_filling();
  return text;
}

/// Where the first of several joined chords ends, or `npos`.
std::size_t find_joint(std::string_view text, const Spelling& spelling) {
  const std::string_view start = text.substr(0, 64);
  for (auto at = start.find_first_of(chord_joints, 1); at != npos;
       at = start.find_first_of(chord_joints, at + 1)) {
    const std::string_view next = after_joint(text.substr(at)).substr(0, 64);
    if (spelling.chord(without_trailing_marks(text.substr(0, at))) &&
        spelling.chord(without_trailing_marks(next.substr(0, next.find_first_of(chord_joints))))) {
      return at;
    }
  }
  return npos;
}

/// `1-4-5` would also be one minor chord with added notes, but `2-7` is only that.
bool is_joined_numbers(std::string_view word) {
  const auto dash = word.find('-');
  return dash != npos && dash + 1 < word.size() &&
         (dash != word.rfind('-') || contains("12345", word[dash + 1]) || word.ends_with('m'));
}

}  // namespace

std::string_view take_typed_word(std::string_view& text) {
  constexpr std::size_t longest = 1 << 16;
  skip_spaces(text);
  std::size_t size = 0;
  for (bool grouped = false; size < std::min(text.size(), longest); ++size) {
    if ((size > 0 && starts_bar_line(text.substr(size))) || (is_space(text[size]) && !grouped)) break;
    if (text[size] == '(') grouped = contains(text.substr(size, 40), ')');
    if (text[size] == ')') grouped = false;
  }
  const std::string_view word = text.substr(0, size);
  text.remove_prefix(size);
  return word;
}

std::string_view without_remark(std::string_view word) {
  const auto open = word.find('(', 1);
  if (open == npos || !word.ends_with(')')) return word;
  for (std::string_view words = word.substr(open + 1, word.size() - open - 2); !trim(words).empty();) {
    if (!is_plain_word(take_word(words))) return word;
  }
  return word.substr(0, open);
}

bool is_section_letter(std::string_view word) {
  return !word.empty() && word[0] >= 'A' && word[0] <= 'H' &&
         is_one_of(word.substr(1), {"", "1", "2", "3", "4", "'"});
}

std::vector<Chord> chords_in(std::string_view word, const Spelling& spelling) {
  const bool joined = spelling.names == Spelling::Names::nashville && is_joined_numbers(word);
  if (auto chord = joined ? std::nullopt : spelling.chord(word)) return {std::move(*chord)};
  const std::string plain = plain_signs(word);
  std::string_view rest = without_trailing_marks(after_joint(plain));
  if (auto chord = joined ? std::nullopt : spelling.chord(rest)) return {std::move(*chord)};
  std::vector<Chord> chords;
  while (!rest.empty()) {
    const std::string_view symbol = rest.substr(0, find_joint(rest, spelling));
    auto chord = spelling.chord(without_trailing_marks(symbol));
    if (!chord) return {};
    chords.push_back(std::move(*chord));
    rest = after_joint(rest.substr(symbol.size()));
  }
  return chords;
}

bool is_also_sung(std::string_view word) {
  take_while(word, [](char c) { return c == '(' || c == '-'; });
  const std::string_view letters = word.substr(0, word.find_first_of(",!)-"));
  return is_one_of(folded(letters), {"a",   "am",  "ah",  "ami", "ama", "as", "e",   "em", "eh", "es",
                                     "do",  "dom", "des", "go",  "ho",  "hm", "his", "i",  "re", "mi",
                                     "mim", "fa",  "sol", "la",  "lá",  "si", "sim", "А",  "В",  "С"});
}

bool is_plain_word(std::string_view word) {
  take_while(word, [](char c) { return contains("([\"'*-", c); });
  if (word.size() < 2 || word.find_first_of("0123456789#") != npos) return false;
  if ((word[0] & 0x80) != 0)
    return plain_signs(word.substr(0, 4)) == word.substr(0, 4) && !has_bar_line(word);
  if (!contains("abcdefgh", to_lower(word[0])))
    return is_letter(word[0]) && (std::ranges::count_if(word, is_letter) > 1 || (word[1] & 0x80) != 0);
  return std::any_of(word.begin() + 1, word.end(),
                     [](char c) { return contains("aeiouy", to_lower(c)) || c == '\xC3'; });
}

int count_chord_words(std::string_view line, const Spelling& spelling) {
  int count = 0;
  line = line.substr(0, 1000);
  for (auto word = take_typed_word(line); !word.empty(); word = take_typed_word(line)) {
    count += spelling.chord(word.substr(word.starts_with('|') ? 1 : 0)) ? 1 : 0;
  }
  return count;
}

}  // namespace jazzccg
