#include "music/played_bars.hpp"

#include <algorithm>
#include <cmath>

#include "music/timeline.hpp"
#include "music/validate.hpp"

namespace jazzccg {

std::vector<PlayedBar> played_bars(const Tune& tune) {
  validate(tune);
  if (tune.chords.empty() || tune.bars.empty())
    throw Error("a tune needs chords and bars to be written", {.tune = tune.title});
  const double end = tune.chords.back().onset + tune.chords.back().duration;
  std::vector<PlayedBar> bars;
  auto chord = tune.chords.begin();
  for (const Bar& bar : tune.bars) {
    const auto first = chord;
    while (chord != tune.chords.end() && chord->bar <= std::ssize(bars) + 1) ++chord;
    const double length =
        end > bar.onset + time_tolerance ? std::min(bar.duration, snapped(end - bar.onset)) : bar.duration;
    const std::span<const Chord> chords(std::to_address(first), std::to_address(chord));
    bars.push_back({bar, length, chords, !bars.empty() && bars.back().bar.meter != bar.meter});
  }
  return bars;
}

bool is_whole(double number) { return std::abs(number - std::round(number)) < time_tolerance; }

}  // namespace jazzccg
