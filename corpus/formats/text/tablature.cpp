#include "corpus/formats/text/tablature.hpp"

#include <string>

#include "base/text/scan.hpp"
#include "music/chords/symbol.hpp"

namespace jazzccg {
namespace {

bool is_made_of(std::string_view text, std::string_view characters) {
  return text.find_first_not_of(characters) == npos;
}

/// `e|--0--2h3--|`, with any remark after it.
bool is_string_of_tablature(std::string_view line) {
  const std::string_view name =
      take_while(line, [](char c) { return is_letter(c) || c == '#' || (c >= '1' && c <= '6'); });
  skip_spaces(line);
  const bool opened = !take_while(line, [](char c) { return contains("|:[]I", c); }).empty();
  skip_spaces(line);
  const std::string_view frets = take_word(line);
  if (name.size() > 3 || contains(frets, "->") || frets.find_first_of("ACDEFG") != npos) return false;
  const bool named = opened && !name.empty() && !is_digit(name[0]) && !contains("iIvV", name[0]);
  return contains(frets, "--")
             ? frets.size() >= (opened ? 3 : 5) && (opened || !is_letter(frets[0]))
             : named && std::ranges::count(frets, '-') > 1 && is_made_of(frets, "0123456789-|hpbrsxX/\\~");
}

/// `x32010`, `x-3-2-0-1-0` or `0003`, but not a year or a chord of Nashville numbers.
bool is_fingering(std::string_view word) {
  std::string frets(word);
  std::erase_if(frets, [](char c) { return contains(" -.,()[]=:", c); });
  const bool marked = frets.find_first_of("xX0") != npos || frets.size() == 6;
  return marked && frets.size() >= 4 && frets.size() <= 12 && is_made_of(frets, "0123456789xX") &&
         (frets.size() != 4 || to_lower(frets[0]) != 'x' || frets[1] == '0');
}

bool defines_chords(std::string_view line) {
  const std::string_view name = take_while(line, [](char c) { return !is_space(c) && c != ':' && c != '='; });
  if (!parse_chord(name)) return false;
  if (is_fingering(line)) return true;
  take_while(line, [](char c) { return contains(" \t:=-", c); });
  return is_fingering(take_word(line));
}

}  // namespace

bool is_for_the_fingers(std::string_view line) {
  const std::string plain = plain_signs(line.substr(0, 200));
  const bool strums =
      plain.size() > 3 && is_made_of(plain, "DUduxX -.,|\t") && plain.find_first_of("Uu") != npos;
  return strums || is_string_of_tablature(plain) || defines_chords(plain);
}

}  // namespace jazzccg
