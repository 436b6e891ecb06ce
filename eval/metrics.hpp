#pragma once

#include "engine/grammar/path.hpp"
#include "jazzccg/evaluate.hpp"

namespace jazzccg {

/// What precision and recall are made of; tallies of tunes add up.
struct Tally {
  double credit = 0;
  double predicted = 0;
  double gold = 0;

  Tally& operator+=(const Tally& other) {
    credit += other.credit;
    predicted += other.predicted;
    gold += other.gold;
    return *this;
  }
  friend Tally operator-(const Tally& a, const Tally& b) {
    return {a.credit - b.credit, a.predicted - b.predicted, a.gold - b.gold};
  }
};

Accuracy accuracy_of(const Tally& tally);

/// Tonal-space edit distance: aligns the paths' (step, function) pairs, with half credit for either alone.
Tally tsed(const Path& predicted, const Path& gold);

Tally recovered_dependencies(const Path& predicted, const Path& gold);

}  // namespace jazzccg
