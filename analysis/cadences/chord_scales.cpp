#include "analysis/cadences/chord_scales.hpp"

#include "music/scales.hpp"

namespace jazzccg::analysis::cadences {

Scale chord_scale(const Chord& chord, const Progression& progression, int i, Usage usage, Key key,
                  Modality mode) {
  constexpr IntervalSet mixolydian = scale_of(Modality::mixolydian);
  constexpr IntervalSet lydian_dominant = mixolydian ^ set_of({perfect_fourth, flat_fifth});
  constexpr IntervalSet locrian = scale_of(Modality::phrygian) ^ set_of({flat_fifth, perfect_fifth});
  constexpr IntervalSet whole_half = 0b1011'0110'1101;
  const Harmony& harmony = progression.chords[i];
  const IntervalSet of_key = raised(scale_of(mode), tonic_of(key) - chord.root->pitch_class());
  const bool is_diatonic = (intervals_of(chord.quality) & ~of_key) == 0;

  // The notes that its role asks for. The chord's own tones then bend them.
  const auto wanted = [&]() -> IntervalSet {
    if (is_modal(mode) && is_diatonic) return of_key;
    if (usage == Usage::substitute_dominant || usage == Usage::backdoor_dominant ||
        (is_dominant(usage) && progression.motion_in(i, key).approach != Approach::fifth))
      return lydian_dominant;
    if (is_diatonic) return of_key;
    if (harmony.is_diminished()) return whole_half;
    if (usage == Usage::blues_tonic || usage == Usage::blues_subdominant || usage == Usage::extended_dominant)
      return mixolydian;
    if (has(of_key, unison) && usage != Usage::related_two) return of_key;
    if (harmony.kind == ChordKind::half_diminished) return locrian;
    if (harmony.is_minor()) return scale_of(Modality::dorian);
    if (is_dominant(usage)) return mixolydian;
    return harmony.is_dominant() ? lydian_dominant : scale_of(Modality::lydian);
  };
  return nearest_scale(chord, wanted());
}

}  // namespace jazzccg::analysis::cadences
