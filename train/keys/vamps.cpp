#include "train/keys/vamps.hpp"

#include <algorithm>

#include "music/chords/symbol.hpp"
#include "music/modality.hpp"
#include "music/note_name.hpp"
#include "music/timeline.hpp"

namespace jazzccg::keys {
namespace {

/// The chord of thirds on a degree of a mode on C.
Chord chord_on(Interval degree, Modality mode, bool with_seventh) {
  const auto reaches = [&](Interval interval) {
    return has(scale_of(mode), PitchClass() + degree + interval - PitchClass());
  };
  Chord chord{.root = spell_near(PitchClass() + degree, {})};
  chord.quality = {reaches(flat_third) ? Third::minor : Third::major,
                   reaches(perfect_fifth) ? Fifth::perfect : Fifth::flat,
                   !with_seventh           ? Seventh::none
                   : reaches(flat_seventh) ? Seventh::minor
                                           : Seventh::major};
  chord.symbol = plain_symbol(*chord.root, chord.quality);
  return chord;
}

Tune vamp(Modality mode, const std::vector<Interval>& loop, std::size_t choice) {
  const std::size_t rounds = loop.size() == 2 ? 4 + choice % 2 : 3 + 2 * (choice % 2);
  const double length = choice % 3 == 0 ? 8 : 4;
  Tune tune;
  for (std::size_t i = 0; i < rounds * loop.size() + choice / 2 % 2; ++i) {
    Chord chord = chord_on(loop[i % loop.size()], mode, choice % 5 < 2);
    // Without its pedal, a Lydian vamp is heard as IV and V.
    if (mode == Modality::lydian) chord.bass = NoteName{};
    chord.onset = length * static_cast<double>(i);
    append_chord(tune, std::move(chord));
  }
  const double end = tune.chords.back().onset + length;
  fill_bars(tune, end);
  settle_chords(tune, end);
  tune.chord_keys.assign(tune.chords.size(), Key{{}, mode_of(mode)});
  return tune;
}

/// One chord is held, moved by a step or a third, and moved back. Each is the tonic of a key.
Tune moved_vamp(Modality mode, Interval move, double bars) {
  Tune tune;
  for (const Interval degree : {unison, move, unison}) {
    Chord chord = chord_on(unison, mode, true);
    chord.root = spell_near(PitchClass() + degree, {});
    chord.onset = 4 * bars * static_cast<double>(tune.chords.size());
    tune.chord_keys.emplace_back(Key{*chord.root, mode_of(mode)});
    append_chord(tune, std::move(chord));
  }
  fill_bars(tune, 12 * bars);
  settle_chords(tune, 12 * bars);
  return tune;
}

}  // namespace

std::vector<Tune> modal_vamps() {
  struct Marks {
    Modality mode;
    Interval marking;  ///< The degree of the chord that shows the mode,
    Interval other;    ///< and of another that often goes with it.
  };
  constexpr std::array all_marks = {Marks{Modality::dorian, perfect_fourth, flat_third},
                                    Marks{Modality::phrygian, flat_second, flat_seventh},
                                    Marks{Modality::lydian, major_second, perfect_fifth},
                                    Marks{Modality::mixolydian, flat_seventh, perfect_fourth}};
  std::vector<Tune> vamps;
  for (const auto& [mode, marking, other] : all_marks) {
    for (const std::vector<Interval>& loop :
         {std::vector{unison, marking}, {unison, marking, unison, other}, {unison, marking, other}}) {
      for (std::size_t choice = 0; choice < 5; ++choice) vamps.push_back(vamp(mode, loop, choice));
    }
  }
  for (const Interval move : {flat_second, flat_third, flat_sixth, leading_tone}) {
    for (const double bars : {4, 8}) vamps.push_back(moved_vamp(Modality::dorian, move, bars));
  }
  return vamps;
}

}  // namespace jazzccg::keys
