#include "music/timeline.hpp"

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"

namespace jazzccg {

static_assert(max_chords == 10'000, "too_many_chords names the limit");

double snapped(double quarters) {
  constexpr double grid = 64 * 9 * 5 * 7;
  if (!(std::abs(quarters) < 1e9) || static_cast<int>(quarters) == quarters) return quarters;
  const double nearest = static_cast<double>(std::llround(quarters * grid)) / grid;
  return std::abs(nearest - quarters) < 1e-9 ? nearest : quarters;
}

double end_of_bars(const Tune& tune) {
  return tune.bars.empty() ? 0 : snapped(tune.bars.back().onset + tune.bars.back().duration);
}

double lead_in(const std::vector<Bar>& bars, std::size_t index) {
  const double missing = bars[index].meter.quarters() - bars[index].duration;
  if (missing < time_tolerance) return 0;
  if (index == 0) return bars.size() > 1 ? missing : 0;
  const bool completes = std::abs(bars[index - 1].duration - missing) < time_tolerance;
  return completes && index > 1 ? missing : 0;  // A pickup leaves no bar open.
}

bool has_pickup(const std::vector<Bar>& bars) { return !bars.empty() && lead_in(bars, 0) > 0; }

void append_bar(Tune& tune, Bar bar) {
  if (tune.bars.size() >= max_bars) throw too_many_bars();
  if (tune.bars.empty()) tune.meter = bar.meter;
  bar.onset = end_of_bars(tune);
  bar.duration = bar.duration > 0 ? snapped(bar.duration) : bar.meter.quarters();
  if (bar.duration > max_bar_length || bar.onset + bar.duration > max_tune_length) throw too_long();
  tune.bars.push_back(std::move(bar));
}

void append_chord(Tune& tune, Chord chord) {
  if (tune.chords.size() >= max_chords) throw too_many_chords();
  chord.onset = snapped(chord.onset);
  tune.chords.push_back(std::move(chord));
}

Bar following_bar(const Tune& tune) {
  if (tune.bars.empty()) return {.meter = tune.meter};
  return {.meter = tune.bars.back().meter, .written = tune.bars.back().written + 1};
}

void fill_bars(Tune& tune, double end) {
  while (end_of_bars(tune) < end - time_tolerance) append_bar(tune, following_bar(tune));
}

void settle_chords(Tune& tune, double end) {
  if (tune.chords.empty()) throw Error("no chords found");
  std::size_t bar = 1;
  for (std::size_t index = 0; index < tune.chords.size(); ++index) {
    Chord& chord = tune.chords[index];
    while (bar < tune.bars.size() && tune.bars[bar].onset < chord.onset + time_tolerance) ++bar;
    chord.bar = static_cast<int>(bar);
    chord.duration =
        snapped((index + 1 < tune.chords.size() ? tune.chords[index + 1].onset : end) - chord.onset);
  }
}

void warn(Tune& tune, std::string warning) {
  constexpr std::size_t most = 100;
  auto& warnings = tune.warnings;
  if (warnings.size() > most || std::find(warnings.begin(), warnings.end(), warning) != warnings.end())
    return;
  warnings.push_back(warnings.size() < most ? std::move(warning) : "further warnings are left out");
}

}  // namespace jazzccg
