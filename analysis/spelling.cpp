#include "analysis/spelling.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>
#include <utility>

#include "music/note_name.hpp"

namespace jazzccg::analysis {
namespace {

std::string_view seventh_suffix(Quality quality) {
  if (quality.seventh == Seventh::minor) return "7";
  if (quality.seventh == Seventh::major) return "Maj7";
  return quality.sixth || quality.seventh == Seventh::diminished ? "6" : "";
}

KeyChord read_degree(std::string_view numeral) {
  using enum ChordKind;
  static constexpr std::array<std::pair<std::string_view, ChordKind>, 6> suffixes = {{
      {"Maj7", major_seventh},
      {"m7", minor_seventh},
      {"m6", minor_sixth},
      {"7", dominant},
      {"m7b5", half_diminished},
      {"dim7", diminished_seventh},
  }};
  const std::size_t split = std::min(numeral.find_first_not_of("b#IV"), numeral.size());
  const std::string_view name = numeral.substr(0, split);
  for (int semitones = 0; semitones < 12; ++semitones) {
    if (name != flat_degrees[semitones] && name != sharp_degrees[semitones]) continue;
    for (const auto& [suffix, kind] : suffixes) {
      if (suffix == numeral.substr(split)) return {Interval(semitones), kind};
    }
  }
  throw Error("a table has the unknown numeral " + std::string(numeral));
}

/// The mean place of some roots on the line of fifths.
class MeanSpelling {
 public:
  void add(const Harmony& chord) {
    sum_ += chord.name.fifths * chord.bars;
    weight_ += chord.bars;
  }
  bool empty() const { return weight_ == 0; }
  NoteName mean() const { return {empty() ? 0 : static_cast<int>(std::lround(sum_ / weight_))}; }

 private:
  double sum_ = 0;
  double weight_ = 0;
};

}  // namespace

std::string_view degree_name(Interval degree) { return flat_degrees[degree.semitones()]; }

std::string quality_suffix(Quality quality) {
  const ChordKind kind = kind_of(quality);
  if (kind == ChordKind::half_diminished) return "m7b5";
  if (kind == ChordKind::diminished_triad) return "dim";
  if (kind == ChordKind::diminished_seventh) return quality.seventh == Seventh::major ? "dimMaj7" : "dim7";
  std::string suffix = quality.third == Third::minor ? "m" : "";
  suffix += seventh_suffix(quality);
  if (quality.third == Third::sus) suffix += "sus";
  if (quality.fifth == Fifth::sharp && suffix != "7") suffix += suffix.empty() ? "aug" : "#5";
  if (quality.third == Third::none && suffix.empty()) suffix = "5";
  return suffix;
}

std::string plain_numeral(Harmonies harmonies, int index, Key key) {
  const Harmony& chord = harmonies[index];
  const Interval degree = degree_of(chord, key);
  const bool falls = index + 1 < count(harmonies) && falls_a_semitone(chord, harmonies[index + 1]);
  const bool sharp =
      degree == flat_fifth ? chord.quality.third == Third::minor : chord.is_diminished() && !falls;
  return std::string((sharp ? sharp_degrees : flat_degrees)[degree.semitones()]) +
         quality_suffix(chord.quality);
}

std::string applied_numeral(std::string_view part, const Harmony& chord, Interval target) {
  std::string numeral = std::string(part) + quality_suffix(chord.quality);
  if (target != unison) numeral.append("/").append(degree_name(target));
  return numeral;
}

std::vector<KeyChord> degrees(std::string_view numerals) {
  std::vector<KeyChord> listed;
  std::istringstream words{std::string(numerals)};
  for (std::string word; words >> word;) listed.push_back(read_degree(word));
  return listed;
}

KeyChords::KeyChords(const char* numerals) {
  for (const KeyChord listed : degrees(numerals)) {
    for (int kind = 0; kind < count(degrees_by_kind_); ++kind) {
      if (fits(ChordKind(kind), listed.kind)) degrees_by_kind_[kind] |= set_of({listed.degree});
    }
  }
}

KeySpeller::KeySpeller(Harmonies harmonies, std::span<const Key> keys, const std::optional<Key>& fixed) {
  std::array<MeanSpelling, key_index_count> tonic_chords;
  std::array<MeanSpelling, key_index_count> all_chords;
  MeanSpelling whole_tune;
  for (int i = 0; i < count(harmonies); ++i) {
    if (harmonies[i].root == tonic_of(keys[i])) tonic_chords[index_of(keys[i])].add(harmonies[i]);
    all_chords[index_of(keys[i])].add(harmonies[i]);
    whole_tune.add(harmonies[i]);
  }
  for (int key = 0; key < key_index_count; ++key) {
    // A tonic that no chord spells goes with the chords near it.
    const MeanSpelling& context = !tonic_chords[key].empty() ? tonic_chords[key]
                                  : !all_chords[key].empty() ? all_chords[key]
                                                             : whole_tune;
    tonics_[key] = writable({spell_near(PitchClass(key), context.mean()), key_at(key).mode}).tonic;
  }
  if (fixed) fix(*fixed);
}

void KeySpeller::fix(Key key) {
  for (const Mode mode : {Mode::major, Mode::minor, Mode::unknown}) {
    const Key same{key.tonic, mode};
    if (mode == key.mode || mode == Mode::unknown || key.mode == Mode::unknown)
      tonics_[index_of(same)] = writable(same).tonic;
  }
}

void KeySpeller::suit(const KeyModes& modes) {
  for (int key = 0; key < key_count; ++key) tonics_[key] = writable((*this)(key_at(key)), modes[key]).tonic;
}

}  // namespace jazzccg::analysis
