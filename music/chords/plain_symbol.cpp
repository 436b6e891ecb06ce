// Writes a symbol as a common stem, such as `m9`, and the degrees in which the chord differs from it.
#include <cstdlib>

#include "music/chords/symbol.hpp"

namespace jazzccg {
namespace {

std::string stem_number(ChordTones tones) {
  if (tones.has({13})) return "13";
  if (tones.has({11}) && tones.has_any(9)) return "11";
  return tones.has({9}) ? "9" : "7";
}

std::string symbol_stem(ChordTones tones) {
  const Quality quality = tones.quality();
  const bool minor = quality.third == Third::minor;
  const bool plain_triad = quality.seventh == Seventh::none && !quality.sixth;
  if (minor && quality.fifth == Fifth::flat) {
    if (quality.seventh == Seventh::diminished) return "dim7";
    if (plain_triad) return "dim";
  }
  if (plain_triad && quality.third == Third::major && quality.fifth == Fifth::sharp) return "aug";
  if (tones == ChordTones{{5}}) return "5";
  std::string stem = minor ? "m" : "";
  if (quality.seventh == Seventh::major) stem += minor ? "Maj" : "maj";
  if (quality.seventh == Seventh::major || quality.seventh == Seventh::minor) {
    stem += stem_number(tones);
  } else if (quality.sixth) {
    stem += tones.has({9}) ? "69" : "6";
  }
  if (quality.third == Third::sus) stem += tones.has({4}) ? "sus4" : "sus2";
  return stem;
}

std::string plain_suffix(ChordTones tones) {
  const std::string stem = symbol_stem(tones);
  const ChordTones implied = *parse_suffix(stem);
  const Quality quality = tones.quality();
  std::string changes;
  for (const Degree degree : tones.without(implied)) {
    // The stem has settled the third and the seventh, and an altered fifth hides a perfect one.
    const bool settled = degree.number == 3 || (degree.number == 7 && quality.seventh != Seventh::diminished);
    const bool unwritable = degree.number == 8 || degree.number == 10 || degree.number == 12 ||
                            (degree.sharps == -2 && degree.number != 7);
    if (settled || unwritable || degree == Degree{5}) continue;
    changes +=
        degree.sharps == 0 ? "add" : std::string(std::abs(degree.sharps), degree.sharps < 0 ? 'b' : '#');
    changes += std::to_string(degree.number);
  }
  if (quality.third == Third::none && implied.has_any(3)) changes += "no3";
  if (quality.fifth == Fifth::none) changes += "no5";
  // An accidental straight after the letter would belong to the root.
  const bool needs_group = stem.empty() && !changes.empty() && changes[0] != 'a';
  return needs_group ? "(" + changes + ")" : stem + changes;
}

}  // namespace

std::string plain_symbol(NoteName root, ChordTones tones, std::optional<NoteName> bass) {
  return join_symbol({root, plain_suffix(tones), bass});
}

std::string plain_symbol(NoteName root, Quality quality, std::optional<NoteName> bass) {
  return plain_symbol(root, ChordTones(quality), bass);
}

}  // namespace jazzccg
