// What the key model is told about a tune: its chords, their rhythm, the parse, and what the rules make of
// it.
#pragma once

#include "analysis/cadences/usage.hpp"
#include "models/keys/search.hpp"

namespace jazzccg::analysis::cadences {

/// The key, or both keys on its tonic if it has no mode.
inline keys::KeySet key_set_of(Key key, Harmonies chords) {
  const int index = model_index(key, chords);
  return key.mode == Mode::unknown ? (1U | 1U << 12) << index % 12 : 1U << index;
}

/// What the features see of one chord.
struct Observed {
  std::uint8_t root;  ///< Above the first.
  int sound;
  int family;
  int triad;
  int strength;
  int arrival;
  float bars;  ///< Up to four.
};

keys::HomeEvidence home_evidence(const Progression& progression, const Usages& usages,
                                 std::span<const Observed> seen, float jazz);

keys::KeyEvidence key_evidence(const Progression& progression, const Usages& usages);

}  // namespace jazzccg::analysis::cadences
