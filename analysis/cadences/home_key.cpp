#include "analysis/cadences/home_key.hpp"

#include <algorithm>
#include <limits>

namespace jazzccg::analysis::cadences {
namespace {

constexpr double fit_weight = 1;
constexpr double close_weight = 0.6;
constexpr double opening_weight = 0.25;
constexpr double turnaround_weight = 0.15;

bool is_tonic(Usage usage) { return usage == Usage::tonic || usage == Usage::blues_tonic; }

/// The chord on which the tune comes to rest before any turnaround. A chart closes on the downbeat of
/// its last bar but one, or of its last bar if that is where the cadence lands.
std::optional<int> closing_chord(const Progression& progression) {
  constexpr double longest_turnaround = 4;
  std::optional<int> closing;
  double bars_to_end = 0;
  for (int i = progression.size() - 1; i >= 0 && bars_to_end < longest_turnaround; --i) {
    const Harmony& chord = progression.chords[i];
    const Motion& motion = progression.motions[i];
    bars_to_end += chord.bars;
    const bool stable = chord.is_major() || chord.is_minor() || (chord.is_dominant() && motion.at_rest);
    if (!stable || (motion.related_to && !motion.at_rest)) continue;
    if (bars_to_end >= 1 && (bars_to_end >= 2 || progression.is_prepared(i))) return i;
    if (!closing) closing = i;
  }
  return closing;
}

double home_score(const Progression& progression, const Usages& usages, Tonality key,
                  std::optional<int> closing) {
  const int last = progression.size() - 1;
  double cost = 0;
  for (int i = 0; i <= last; ++i) cost += usages.cost(i, key);
  return -fit_weight * cost / progression.size() +
         close_weight * int{closing && is_tonic(usages.of(*closing, key))} +
         opening_weight * int{is_tonic(usages.of(0, key))} +
         turnaround_weight * int{usages.of(last, key) == Usage::primary_dominant};
}

}  // namespace

Tonality find_home_key(const Progression& progression, const Usages& usages,
                       std::optional<PitchClass> tonic) {
  const std::optional<int> closing = closing_chord(progression);
  Tonality home;
  double best = -std::numeric_limits<double>::infinity();
  for (const Tonality key : keys_from(key_on(progression.chords.front()))) {
    if (tonic && key.tonic != *tonic) continue;
    const double score = home_score(progression, usages, key, closing);
    if (score > best) {
      best = score;
      home = key;
    }
  }
  return home;
}

}  // namespace jazzccg::analysis::cadences
