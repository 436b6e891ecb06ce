#include "analysis/harmony.hpp"

#include <cmath>

#include "music/timeline.hpp"

namespace jazzccg::analysis {
namespace {

/// Each bar's place in its four-bar group. Groups start after a pickup, and again at each section.
std::vector<int> places_of_bars(const std::vector<Bar>& bars) {
  std::vector<int> places;
  places.reserve(bars.size());
  int place = has_pickup(bars) ? 3 : 0;
  for (const Bar& bar : bars) {
    if (!bar.section.empty() && !places.empty()) place = 0;
    places.push_back(place);
    place = (place + 1) % 4;
  }
  return places;
}

}  // namespace

std::vector<Harmony> harmonies_of(const Tune& tune) {
  const std::vector<int> bar_places = places_of_bars(tune.bars);
  std::vector<Harmony> harmonies;
  harmonies.reserve(tune.chords.size());
  for (int index = 0; index < count(tune.chords); ++index) {
    const Chord& chord = tune.chords[index];
    if (!chord.root) continue;
    Harmony& harmony = harmonies.emplace_back(Harmony{chord.symbol, *chord.root, chord.root->pitch_class(),
                                                      chord.quality, kind_of(chord.quality), index, index});
    harmony.bass = chord.bass.value_or(*chord.root).pitch_class();
    if (!tune.timed || chord.bar < 1 || chord.bar > count(tune.bars)) continue;
    const Bar& bar = tune.bars[chord.bar - 1];
    const double quarters = bar.meter.quarters();
    if (chord.duration > 0) harmony.bars = chord.duration / quarters;
    const double missing_from_pickup = chord.bar == 1 ? lead_in(tune.bars, 0) : 0;
    harmony.place = bar_places[chord.bar - 1] + (chord.onset - bar.onset + missing_from_pickup) / quarters;
  }
  return harmonies;
}

std::vector<Harmony> merge_repeats(Harmonies harmonies, const std::function<bool(int)>& apart) {
  std::vector<Harmony> merged;
  merged.reserve(harmonies.size());
  for (const Harmony& next : harmonies) {
    const bool repeats = !merged.empty() && merged.back().last + 1 == next.first &&
                         merged.back().root == next.root && merged.back().quality == next.quality;
    if (repeats && !(apart && apart(next.first))) {
      merged.back().last = next.last;
      merged.back().bars += next.bars;
    } else {
      merged.push_back(next);
    }
  }
  return merged;
}

int beat_strength(double place) {
  const long halves = std::lround(2 * place);
  if (std::abs(place - static_cast<double>(halves) / 2) >= 1e-6) return 0;
  return 1 + (halves % 2 == 0) + (halves % 4 == 0) + (halves % 8 == 0);
}

bool on_stronger_beat(const Harmony& a, const Harmony& b) {
  return !a.place || !b.place || beat_strength(*a.place) > beat_strength(*b.place);
}

}  // namespace jazzccg::analysis
