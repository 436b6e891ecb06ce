#include "base/text/scan.hpp"
#include "music/chords/notations.hpp"
#include "music/note_name.hpp"

namespace jazzccg {
namespace {

int take_harte_sharps(std::string_view& text) {
  const std::string_view signs = take_while(text, [](char c) { return c == 'b' || c == '#'; });
  return static_cast<int>(2 * std::count(signs.begin(), signs.end(), '#') - std::ssize(signs));
}

/// Takes one number of up to 13, so a list that has lost a comma still reads.
std::optional<Degree> take_harte_degree(std::string_view& text) {
  const int sharps = take_harte_sharps(text);
  if (text.empty() || !is_digit(text[0]) || text[0] == '0') return {};
  const std::size_t digits = text.size() > 1 && text[0] == '1' && text[1] >= '0' && text[1] <= '3' ? 2 : 1;
  const int number = *parse_count(text.substr(0, digits));
  text.remove_prefix(digits);
  return Degree{number, sharps};
}

bool take_harte_list(std::string_view& text, ChordTones& tones) {
  const auto skip_separators = [&] { take_while(text, [](char c) { return c == ',' || is_space(c); }); };
  for (skip_separators(); !take_prefix(text, ")"); skip_separators()) {
    const bool removes = take_prefix(text, "*");
    auto degree = take_harte_degree(text);
    if (!degree) return false;
    if (degree->number == 8 || degree->number == 10 || degree->number == 12) degree->number -= 7;
    if (degree->number > 1) removes ? tones.remove(*degree) : tones.add(*degree);
  }
  return true;
}

NoteName without_triple_accidental(NoteName note) {
  return std::abs(sharps_of(note)) > 2 ? spell_near(note.pitch_class(), {1}) : note;
}

}  // namespace

std::optional<SpelledChord> parse_harte(std::string_view label) {
  if (label.empty() || label.size() > 100 || label[0] < 'A' || label[0] > 'G') return {};
  std::string_view rest = label.substr(1);
  SpelledChord chord{without_triple_accidental(note_from_letter(label[0], take_harte_sharps(rest))),
                     {{3}, {5}}};
  if (take_prefix(rest, ":")) {
    // The shorthands mean what they mean in typed text.
    const std::string_view shorthand = trim(take_while(rest, [](char c) { return c != '(' && c != '/'; }));
    const bool root_alone = shorthand == "1" || (shorthand.empty() && rest.starts_with('('));
    const auto tones = root_alone ? ChordTones() : parse_suffix(shorthand);
    if (!tones) return {};
    chord.tones = *tones;
  }
  if (take_prefix(rest, "(") && !take_harte_list(rest, chord.tones)) return {};
  if (take_prefix(rest, "/")) {
    const auto degree = take_harte_degree(rest);
    chord.bass = degree ? without_triple_accidental(degree->above(chord.root)) : take_note(rest);
    if (!chord.bass) return {};
  }
  return rest.empty() ? std::optional(chord) : std::nullopt;
}

}  // namespace jazzccg
