#include "music/scales.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <string>
#include <string_view>

#include "music/chords/symbol.hpp"
#include "music/note_name.hpp"

namespace jazzccg {
namespace {

/// Notes above a root, each with its distance along the line of fifths.
struct SpelledIntervals {
  IntervalSet set = 0;
  std::array<int, 12> fifths{};

  constexpr void add(NoteName above_c) {
    const int semitones = above_c.pitch_class().number();
    set |= 1U << semitones;
    fifths[semitones] = above_c.fifths;
  }
};

struct NamedScale : SpelledIntervals {
  std::string_view name;

  constexpr NamedScale(std::string_view title, std::string_view degrees) : name(title) {
    int sharps = 0;
    for (const char sign : degrees) {
      if (sign == 'b' || sign == '#') sharps += sign == '#' ? 1 : -1;
      if (sign < '1' || sign > '7') continue;
      add(Degree{sign - '0', sharps}.above({}));
      sharps = 0;
    }
  }
};

/// Of two that are equally near, the earlier is the commoner.
constexpr NamedScale named_scales[] = {
    {"ionian", "1 2 3 4 5 6 7"},
    {"dorian", "1 2 b3 4 5 6 b7"},
    {"mixolydian", "1 2 3 4 5 6 b7"},
    {"lydian", "1 2 3 #4 5 6 7"},
    {"aeolian", "1 2 b3 4 5 b6 b7"},
    {"phrygian", "1 b2 b3 4 5 b6 b7"},
    {"locrian", "1 b2 b3 4 b5 b6 b7"},
    {"melodic minor", "1 2 b3 4 5 6 7"},
    {"harmonic minor", "1 2 b3 4 5 b6 7"},
    {"lydian dominant", "1 2 3 #4 5 6 b7"},
    {"mixolydian b13", "1 2 3 4 5 b6 b7"},
    {"mixolydian b9 b13", "1 b2 3 4 5 b6 b7"},
    {"mixolydian b9", "1 b2 3 4 5 6 b7"},
    {"altered", "1 b2 #2 3 b5 b6 b7"},
    {"locrian natural 9", "1 2 b3 4 b5 b6 b7"},
    {"locrian natural 13", "1 b2 b3 4 b5 6 b7"},
    {"dorian b9", "1 b2 b3 4 5 6 b7"},
    {"lydian augmented", "1 2 3 #4 #5 6 7"},
    {"ionian #5", "1 2 3 4 #5 6 7"},
    {"harmonic major", "1 2 3 4 5 b6 7"},
    {"lydian #9", "1 #2 3 #4 5 6 7"},
    {"whole tone", "1 2 3 #4 #5 b7"},
    {"half-whole diminished", "1 b2 #2 3 #4 5 6 b7"},
    {"whole-half diminished", "1 2 b3 4 b5 b6 6 7"},
    {"mixolydian b9 #9 b13", "1 b2 #2 3 4 5 b6 b7"},
};

SpelledIntervals spelled_tones(const Chord& chord) {
  SpelledIntervals spelled;
  if (chord.bass) spelled.add({chord.bass->fifths - chord.root->fifths});
  const ChordTones tones = written_tones(chord);
  // Downwards, so that the chord's own degrees have the last word on spelling.
  for (int number = 13; number > 1; --number) {
    for (int sharps = -2; sharps <= 1 && tones.has_any(number); ++sharps) {
      if (tones.has({number, sharps})) spelled.add(Degree{number, sharps}.above({}));
    }
  }
  spelled.add({});
  return spelled;
}

/// The notes that would contradict a chord: the plain form of what it alters.
IntervalSet rivals_of(Quality quality) {
  IntervalSet rivals = 0;
  if (quality.third == Third::minor) rivals |= set_of({major_third});
  if (quality.fifth == Fifth::flat || quality.fifth == Fifth::sharp) rivals |= set_of({perfect_fifth});
  if (quality.seventh == Seventh::minor) rivals |= set_of({leading_tone});
  if (quality.seventh == Seventh::diminished) rivals |= set_of({flat_seventh});
  return rivals;
}

const NamedScale* named_exactly(IntervalSet set) {
  const auto* found = std::ranges::find(named_scales, set, &NamedScale::set);
  return found == std::end(named_scales) ? nullptr : found;
}

const NamedScale* cheapest_scale(IntervalSet tones, IntervalSet wanted, IntervalSet rivals) {
  return std::ranges::min_element(named_scales, {}, [&](const NamedScale& scale) {
    const int missing = 100 * notes_in(tones & ~scale.set);
    if (scale.set == wanted) return missing;
    // An eighth note would else be the cheapest way to take in a chord's tone.
    const int surplus = notes_in(scale.set) > 7 ? 2 : 0;
    return missing + notes_in(scale.set ^ wanted) + 8 * notes_in(scale.set & rivals) + surplus;
  });
}

/// The named scale with the most notes of a set and no other, or null.
const NamedScale* fullest_within(IntervalSet set) {
  const NamedScale* fullest = named_exactly(set);
  if (fullest != nullptr) return fullest;
  for (const NamedScale& named : named_scales) {
    if ((named.set & ~set) == 0 && (fullest == nullptr || notes_in(named.set) > notes_in(fullest->set)))
      fullest = &named;
  }
  return fullest;
}

}  // namespace

ChordTones written_tones(const Chord& chord) {
  const auto parts = split_symbol(chord.symbol);
  const auto tones = parts ? parse_suffix(parts->suffix) : std::nullopt;
  return tones && tones->quality() == chord.quality ? *tones : ChordTones(chord.quality);
}

IntervalSet sounding_intervals(const Chord& chord) { return spelled_tones(chord).set; }

Scale nearest_scale(const Chord& chord, IntervalSet wanted) {
  const SpelledIntervals tones = spelled_tones(chord);
  if (chord.symbol.find("alt") != std::string::npos)
    wanted = set_of({unison, flat_second, flat_third, major_third, flat_fifth, flat_sixth, flat_seventh});
  const NamedScale* nearest = named_exactly(wanted);
  if (nearest == nullptr || (tones.set & ~wanted) != 0)
    nearest = cheapest_scale(tones.set, wanted, rivals_of(chord.quality));
  Scale scale;
  for (int step = 0; step < 12; ++step) {
    if (has(tones.set, Interval(step))) {
      scale.notes[scale.size++] = {chord.root->fifths + tones.fifths[step]};
    } else if (has(nearest->set, Interval(step))) {
      const NoteName note{chord.root->fifths + nearest->fifths[step]};
      scale.notes[scale.size++] = std::abs(sharps_of(note)) < 2 ? note : spell_near(note.pitch_class(), {2});
    }
  }
  return scale;
}

std::string to_string(const Scale& scale) {
  constexpr std::array<std::string_view, 12> tensions = {"1",   "b9", "9",   "#9", "3",  "11",
                                                         "#11", "5",  "b13", "13", "b7", "7"};
  IntervalSet set = 0;
  for (int i = 0; i < scale.size; ++i)
    set |= set_of({scale.notes[i].pitch_class() - scale.notes[0].pitch_class()});
  const NamedScale* fullest = fullest_within(set);
  std::string name = to_string(scale.notes[0]);
  if (fullest == nullptr) return name;
  name.append(1, ' ').append(fullest->name);
  for (int step = 1; step < 12; ++step) {
    if (has(set & ~fullest->set, Interval(step))) name.append(" add ").append(tensions[step]);
  }
  return name;
}

}  // namespace jazzccg
