#include "analysis/cadences/hearing.hpp"

#include "analysis/cadences/suspended_dominants.hpp"

namespace jazzccg::analysis::cadences {
namespace {

std::vector<Harmony> heard_harmonies(const Tune& tune, const std::vector<ChordReading>& readings,
                                     const PinnedChords& pinned) {
  std::vector<Harmony> harmonies = harmonies_of(tune);
  hear_suspended_dominants(tune, harmonies);
  return merge_repeats(harmonies, [&](int chord) {
    if (pinned.keys[chord - 1] != pinned.keys[chord] || pinned.schemas[chord - 1] != pinned.schemas[chord])
      return true;
    // A tonic that is struck again may already be the II of the next cadence.
    return !readings.empty() && readings[chord - 1].depth == 0 && readings[chord].depth > 0;
  });
}

}  // namespace

Hearing::Hearing(const Tune& tune, const Parse& parse)
    : pinned(tune, parse.pins),
      harmonies(heard_harmonies(tune, parse.best.chords, pinned)),
      progression{harmonies, motions_of(harmonies, parse.best, pinned.schemas)},
      usages(progression) {}

}  // namespace jazzccg::analysis::cadences
