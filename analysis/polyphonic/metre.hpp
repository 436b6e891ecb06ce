#pragma once

#include <cstdint>
#include <vector>

#include "jazzccg/tune.hpp"

namespace jazzccg::polyphonic {

/// From the strongest down. The paper calls the first two strong, and the last two subbeats.
enum class Level : std::uint8_t { downbeat, strong_beat, weak_beat, half_beat, finer };
inline constexpr int level_count = 5;

/// Where a time lies in the metre.
struct MetricPlace {
  Level level = Level::downbeat;
  double beat_length = 1;
  double beat_start = 0;
  double group_start = 0;  ///< The latest strong beat.
};

/// `bar` is the index of the bar that holds `time`.
MetricPlace metric_place(const std::vector<Bar>& bars, int bar, double time);

}  // namespace jazzccg::polyphonic
