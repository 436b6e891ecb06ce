#include "analysis/polyphonic/metre.hpp"

#include <cmath>

#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg::polyphonic {

MetricPlace metric_place(const std::vector<Bar>& bars, int bar, double time) {
  const Meter meter = bars[bar].meter;
  const double length = beat_length(meter);
  const double bar_start = bars[bar].onset - lead_in(bars, bar);
  const double beats = (time - bar_start) / length;
  const auto beat = static_cast<long>(beats + time_tolerance);
  const long beats_in_bar = std::lround(meter.quarters() / length);
  const long group = beats_in_bar % 2 == 0 ? 2 : beats_in_bar;
  const double divisions = (beats - static_cast<double>(beat)) * (length * meter.unit > 4 ? 3 : 2);

  Level level =
      std::abs(divisions - std::round(divisions)) < 10 * time_tolerance ? Level::half_beat : Level::finer;
  if (divisions < 10 * time_tolerance)
    level = beat == 0 ? Level::downbeat : beat % group == 0 ? Level::strong_beat : Level::weak_beat;
  return {level, length, bar_start + length * static_cast<double>(beat),
          bar_start + length * static_cast<double>(beat - beat % group)};
}

}  // namespace jazzccg::polyphonic
