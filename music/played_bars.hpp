#pragma once

#include <span>
#include <vector>

#include "jazzccg/tune.hpp"

namespace jazzccg {

/// A bar with the chords that start in it, for the writers.
struct PlayedBar {
  const Bar& bar;
  double length = 0;  ///< The last bar ends with the last chord.
  std::span<const Chord> chords;
  bool changes_meter = false;
};

/// Throws if the tune has no chords, no bars, or a chord past its last bar.
std::vector<PlayedBar> played_bars(const Tune& tune);

/// Whether `number` is whole but for rounding errors.
bool is_whole(double number);

}  // namespace jazzccg
