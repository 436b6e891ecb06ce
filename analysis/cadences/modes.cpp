#include "analysis/cadences/modes.hpp"

namespace jazzccg::analysis::cadences {
namespace {

int tones_outside(IntervalSet tones, Modality mode) {
  // A minor key raises its seventh at will.
  const IntervalSet scale = scale_of(mode) | (mode == Modality::minor ? set_of({leading_tone}) : 0);
  return notes_in(tones & ~scale);
}

IntervalSet tones_in(const Harmony& chord, Key key) {
  return raised(intervals_of(chord.quality), degree_of(chord, key));
}

}  // namespace

bool is_in_mode(const Harmony& chord, Key key, Modality mode) {
  return (tones_in(chord, key) & ~scale_of(mode)) == 0;
}

Modality mode_of_key(const Progression& progression, const Usages& usages, std::span<const Key> keys,
                     Key key) {
  using enum Modality;
  const Modality plain = plain_modality(key);
  const std::array modal = is_minor(key) ? std::array{dorian, phrygian} : std::array{mixolydian, lydian};
  // All are in bars.
  double length = 0;
  double plain_misfit = 0;
  std::array<double, 2> modal_misfit{};
  double on_tonic_seventh = 0;
  double on_blues_subdominant = 0;
  for (int i = 0; i < progression.size(); ++i) {
    if (keys[i] != key) continue;
    const Harmony& chord = progression.chords[i];
    const Usage usage = usages.of(i, key);
    length += chord.bars;
    if (is_tonic(usage) && chord.quality.seventh == Seventh::minor) on_tonic_seventh += chord.bars;
    if (degree_of(chord, key) == perfect_fourth && chord.is_dominant()) on_blues_subdominant += chord.bars;
    // Neither a cadence to another degree nor a sixth on the tonic says anything of the scale.
    const bool is_applied = (usage == Usage::secondary_dominant && progression.resolves_at_once(i)) ||
                            usage == Usage::related_two;
    if (is_applied || (usage == Usage::tonic && chord.quality.sixth)) continue;
    const IntervalSet tones = tones_in(chord, key);
    plain_misfit += chord.bars * tones_outside(tones, plain);
    for (int each = 0; each < 2; ++each) modal_misfit[each] += chord.bars * tones_outside(tones, modal[each]);
  }
  if (!is_minor(key) && on_tonic_seventh >= length / 5 && on_blues_subdominant >= length / 8 && length > 0)
    return blues;
  const int best = modal_misfit[1] < modal_misfit[0] ? 1 : 0;
  const double least_gain = modal_misfit[best] == 0 ? length / 20 : length / 8;
  if (plain_misfit - modal_misfit[best] > least_gain && 2.5 * modal_misfit[best] < plain_misfit)
    return modal[best];
  // Players take a minor seventh chord that is held alone as Dorian.
  return is_minor(key) && length >= 4 && on_tonic_seventh >= length ? dorian : plain;
}

}  // namespace jazzccg::analysis::cadences
