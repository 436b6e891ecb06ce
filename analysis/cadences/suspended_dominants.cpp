#include "analysis/cadences/suspended_dominants.hpp"

namespace jazzccg::analysis::cadences {
namespace {

bool is_suspended_over(const Harmony& chord, NoteName bass) {
  const Interval up_to_bass = bass.pitch_class() - chord.root;
  const bool may_be_four = chord.is_minor() || (chord.is_major() && chord.quality.third == Third::major);
  return (up_to_bass == major_second && may_be_four) || (up_to_bass == perfect_fourth && chord.may_be_two());
}

}  // namespace

void hear_suspended_dominants(const Tune& tune, std::span<Harmony> harmonies) {
  // Backwards, so that a chord that is struck again is heard as its last stroke is.
  for (int i = count(harmonies) - 1; i >= 0; --i) {
    Harmony& chord = harmonies[i];
    const std::optional<NoteName> bass = tune.chords[chord.first].bass;
    const bool bass_only_passes = i + 1 < count(harmonies) && harmonies[i + 1].root == chord.root;
    if (!bass || bass_only_passes || !is_suspended_over(chord, *bass)) continue;
    chord.name = *bass;
    chord.root = bass->pitch_class();
    chord.quality = {.third = Third::sus, .seventh = Seventh::minor};
    chord.kind = kind_of(chord.quality);
  }
}

}  // namespace jazzccg::analysis::cadences
