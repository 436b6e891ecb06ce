#include "music/chords/spelling.hpp"

#include <string>
#include <utility>

#include "base/text/scan.hpp"
#include "music/chords/symbol.hpp"
#include "music/note_name.hpp"
#include "music/transpose.hpp"

namespace jazzccg {
namespace {

int take_accidental(std::string_view& text) {
  return take_prefix(text, "b") ? -1 : take_prefix(text, "#") ? 1 : 0;
}

/// Rewrites the note at the front of `text` with a capital, and with `b` or `#`.
std::string with_plain_note(std::string_view text, bool foreign_letters) {
  constexpr std::pair<std::string_view, char> cyrillic[] = {
      {"А", 'A'}, {"В", 'B'}, {"С", 'C'}, {"Е", 'E'}, {"Н", 'H'}};
  std::string note;
  for (const auto& [lookalike, letter] : cyrillic) {
    if (foreign_letters && note.empty() && take_prefix(text, lookalike)) note = letter;
  }
  if (note.empty() && !text.empty()) {
    note = to_upper(text[0]);
    text.remove_prefix(1);
  }
  if (!foreign_letters) return note.append(text);
  if (note != "B" && take_prefix(text, "is")) return (note + "#").append(text);
  const bool short_flat = (note == "E" || note == "A") && !text.starts_with("sus") && take_prefix(text, "s");
  return (note + (short_flat || take_prefix(text, "es") ? "b" : "")).append(text);
}

/// Whether the suffix leaves the third to the case of the root.
bool leaves_third_open(std::string_view suffix) {
  return suffix.empty() || (is_digit(suffix[0]) && !contains("045", suffix[0]) && !contains(suffix, "sus")) ||
         suffix.starts_with('(') || suffix.starts_with("add");
}

/// With such a suffix, a small letter or a Latin name is a word: `ah`, `go`, `Solo`, `Fama`.
bool makes_a_word(std::string_view suffix) { return is_one_of(suffix, {"h", "o", "ma", "j", "alt"}); }

/// `text` is a symbol without its bass.
std::optional<std::string> in_capitals(std::string_view text, const Spelling& spelling) {
  const bool small = !text.empty() && is_lower(text[0]);
  if (small && spelling.small == Spelling::Small::nothing) return {};
  std::string symbol;
  if (spelling.names == Spelling::Names::latin) {
    const auto root = take_latin_note(text);
    if (!root || makes_a_word(text)) return {};
    symbol = to_string(*root).append(text);
  } else {
    symbol = with_plain_note(text, spelling.foreign_letters);
  }
  const auto parts = split_symbol(symbol);
  if (!parts || (small && makes_a_word(parts->suffix))) return {};
  if (small && spelling.small == Spelling::Small::minor_chord && leaves_third_open(parts->suffix))
    symbol.insert(symbol.size() - parts->suffix.size(), "m");
  return symbol;
}

struct Numeral {
  int number = 0;
  int sharps = 0;
  std::string suffix;

  bool has_minor_third() const { return parse_suffix(suffix).value_or(ChordTones()).has({3, -1}); }

  /// In minor, the sixth and seventh degrees are the raised ones under a minor or diminished chord.
  /// A flat always counts from the major scale.
  NoteName root_in(Key key) const {
    const bool lowered = key.mode == Mode::minor && sharps >= 0 &&
                         (number == 3 || (number >= 6 && (sharps > 0 || !has_minor_third())));
    return Degree{number, sharps - (lowered ? 1 : 0)}.above(key.tonic);
  }
};

std::optional<Numeral> parse_numeral(std::string_view text, Spelling::Names names) {
  Numeral numeral{.sharps = take_accidental(text)};
  const bool small = !text.empty() && is_lower(text[0]);
  if (names == Spelling::Names::roman) {
    numeral.number = take_roman_numeral(text);
  } else if (!text.empty() && text[0] >= '1' && text[0] <= '7') {
    numeral.number = text[0] - '0';
    text.remove_prefix(1);
    if (numeral.sharps == 0 && !parse_suffix(text)) numeral.sharps = take_accidental(text);
  }
  if (numeral.number == 0) return {};
  const bool minor = small && (leaves_third_open(text) || text.starts_with('4') || text.starts_with("maj") ||
                               text.starts_with('M'));
  numeral.suffix = std::string(minor ? "m" : "").append(text);
  return numeral;
}

/// Takes figures such as `6/4` off the end of a Roman numeral's suffix, and gives the degree in the bass.
int take_figures(std::string& suffix) {
  constexpr std::pair<std::string_view, int> figures[] = {{"64", 5}, {"6/4", 5}, {"65", 3}, {"6/5", 3},
                                                          {"43", 5}, {"4/3", 5}, {"42", 7}, {"4/2", 7}};
  for (const auto& [written, degree] : figures) {
    if (!suffix.ends_with(written)) continue;
    suffix.resize(suffix.size() - written.size());
    if (!written.starts_with('6') || written.ends_with('5')) suffix += '7';
    return degree;
  }
  return 0;
}

Key counting_key(const Spelling& spelling) {
  return spelling.counts_from_major ? Key{{signature_of(spelling.key)}} : spelling.key;
}

std::optional<std::string> numeral_in_letters(std::string_view text, const Spelling& spelling) {
  Key key = counting_key(spelling);
  const bool roman = spelling.names == Spelling::Names::roman;
  // `V7/ii` is the dominant of ii.
  for (auto slash = text.rfind('/'); roman && slash != npos; slash = text.rfind('/')) {
    const auto target = parse_numeral(text.substr(slash + 1), spelling.names);
    if (!target) break;
    if (!parse_suffix(target->suffix)) return {};
    key = {spell_near(target->root_in(key).pitch_class(), {signature_of(spelling.key) + 2}),
           target->has_minor_third() ? Mode::minor : Mode::major};
    text = text.substr(0, slash);
  }
  auto numeral = parse_numeral(text, spelling.names);
  if (!numeral) return {};
  const int inverted = roman ? take_figures(numeral->suffix) : 0;
  const auto tones = parse_suffix(numeral->suffix);
  if (!tones) return {};
  NoteName root = numeral->root_in(key);
  if (std::abs(sharps_of(root)) > 1) root = spell_near(root.pitch_class(), key.tonic);
  std::optional<NoteName> bass;
  for (const Degree degree : tones->without({})) {
    if (degree.number == inverted) bass = degree.above(root);
  }
  return plain_symbol(root, *tones, bass);
}

}  // namespace

std::optional<NoteName> take_latin_note(std::string_view& text) {
  constexpr std::pair<std::string_view, char> names[] = {
      {"do", 'C'}, {"dó", 'C'}, {"dÓ", 'C'},  {"re", 'D'}, {"ré", 'D'}, {"rÉ", 'D'}, {"mi", 'E'}, {"fa", 'F'},
      {"fá", 'F'}, {"fÁ", 'F'}, {"sol", 'G'}, {"la", 'A'}, {"lá", 'A'}, {"lÁ", 'A'}, {"si", 'B'}};
  const std::string start = folded(text.substr(0, 3));
  for (const auto& [name, letter] : names) {
    if (!start.starts_with(name)) continue;
    text.remove_prefix(name.size());
    return note_from_letter(letter, take_accidental(text));
  }
  return {};
}

int take_roman_numeral(std::string_view& text) {
  constexpr std::string_view numerals[] = {"i", "ii", "iii", "iv", "v", "vi", "vii"};
  std::string_view rest = text;
  const std::string_view letters = !text.empty() && is_lower(text[0]) ? "iv" : "IV";
  const auto* found =
      std::ranges::find(numerals, folded(take_while(rest, [&](char c) { return contains(letters, c); })));
  if (found == std::end(numerals)) return 0;
  text = rest;
  return static_cast<int>(found - numerals) + 1;
}

std::optional<NoteName> Spelling::bass(std::string_view name) const {
  const std::string plain = plain_signs(name.substr(0, 16));
  std::string_view rest = plain;
  std::optional<NoteName> note;
  if (has_numerals()) {
    const auto degree = parse_numeral(plain, Names::nashville);
    return degree && degree->suffix.empty() ? std::optional(degree->root_in(counting_key(*this)))
                                            : std::nullopt;
  }
  const std::string capital = with_plain_note(plain, foreign_letters);
  if (names == Names::latin) {
    note = take_latin_note(rest);
  } else if (small != Small::nothing || (!plain.empty() && !is_lower(plain[0]))) {
    note = take_note(rest = capital);
  }
  return rest.empty() ? note : std::nullopt;
}

std::optional<Chord> Spelling::chord(std::string_view symbol) const {
  std::optional<Chord> typed = parse_chord(symbol);
  if (typed && (names == Names::letters || !typed->root)) return typed;
  if (symbol.size() > 64 || (names == Names::letters && small == Small::nothing && !foreign_letters))
    return {};
  // These are metres, though they could be chords over the fourth degree.
  if (is_one_of(symbol, {"3/4", "4/4"})) return {};
  const std::string plain = plain_signs(symbol);
  std::string_view text = plain;
  const auto slash = text.rfind('/');
  const bool is_figure = slash != npos && slash > 0 && names == Names::roman && is_digit(text[slash - 1]);
  const auto low = slash == npos || is_figure ? std::nullopt : bass(text.substr(slash + 1));
  if (low) text = text.substr(0, slash);
  auto letters = has_numerals() ? numeral_in_letters(text, *this) : in_capitals(text, *this);
  if (!letters) return {};
  // An H stays, since it says what a B is.
  if (low)
    *letters +=
        '/' + (to_upper(plain[slash + 1]) == 'H' && plain.size() == slash + 2 ? "H" : to_string(*low));
  return parse_chord(*letters);
}

}  // namespace jazzccg
