#include "analysis/cadences/home_key.hpp"

#include <algorithm>
#include <cmath>

namespace jazzccg::analysis::cadences {
namespace {

// What a tonic is worth in each telling place, against the mean cost of the tune's chords in its key.
// These, and `minor_seventh_factor`, were chosen on the Jazz Harmony Treebank.
constexpr double first_chord_weight = 1;
constexpr double first_rest_weight = 0.75;
constexpr double last_cadence_weight = 0.5;
constexpr double last_rest_weight = 1.25;
constexpr double period_ends_weight = 1;

/// A chord that speaks for the key whose tonic it is.
struct Witness {
  int chord;
  double weight;
};

PitchClass longest_root(Harmonies chords) {
  std::array<double, 12> bars{};
  for (const Harmony& chord : chords) bars[chord.root.number()] += chord.bars;
  const auto bars_on_root = [&](const Harmony& chord) { return bars[chord.root.number()]; };
  return std::ranges::max_element(chords, {}, bars_on_root)->root;
}

/// The chords on which the harmony can rest, which leaves out a closing turnaround. A dominant seventh
/// can only in a blues, on the root that sounds longest.
std::vector<int> resting_chords(const Progression& progression, const Usages& usages) {
  const Key blues_key = key_on(longest_root(progression.chords), Mode::major);
  std::vector<int> rests;
  for (int i = 0; i < progression.size(); ++i) {
    const Harmony& chord = progression.chords[i];
    const bool stable = (chord.is_major() || chord.is_minor()) && !progression.motions[i].related_to;
    if (stable || usages.of(i, blues_key) == Usage::blues_tonic) rests.push_back(i);
  }
  return rests;
}

/// The chords on the seventh downbeat of each eight bars, where a period comes to its close.
std::vector<int> period_ends(Harmonies chords) {
  std::vector<int> ends;
  if (!chords.front().place) return ends;
  double bars = std::remainder(*chords.front().place, 4.0);  // Negative in a pickup.
  for (int i = 0; i < count(chords); ++i) {
    bars += chords[i].bars;
    while (8.0 * count(ends) + 6 < bars - 1e-6) ends.push_back(i);
  }
  return ends;
}

std::vector<Witness> witnesses(const Progression& progression, const Usages& usages) {
  std::vector<Witness> found;
  if (!progression.motions[0].related_to || progression.motions[0].at_rest)
    found.push_back({0, first_chord_weight});
  const std::vector<int> rests = resting_chords(progression, usages);
  if (!rests.empty())
    found.insert(found.end(), {{rests.front(), first_rest_weight}, {rests.back(), last_rest_weight}});
  const auto arrival =
      std::find_if(rests.rbegin(), rests.rend(), [&](int i) { return progression.is_prepared(i); });
  if (arrival != rests.rend()) found.push_back({*arrival, last_cadence_weight});
  const std::vector<int> ends = period_ends(progression.chords);
  for (const int chord : ends) found.push_back({chord, period_ends_weight / count(ends)});
  for (Witness& witness : found) {
    if (progression.chords[witness.chord].kind == ChordKind::minor_seventh)
      witness.weight *= minor_seventh_factor;
  }
  return found;
}

}  // namespace

Key find_home_key(const Progression& progression, const Usages& usages, std::optional<PitchClass> tonic) {
  const std::vector<Witness> evidence = witnesses(progression, usages);
  const auto score = [&](Key key) {
    if (tonic && tonic_of(key) != *tonic) return -HUGE_VAL;
    double sum = is_minor(key) ? 0 : 1e-6;  // Major wins a tie.
    for (int i = 0; i < progression.size(); ++i) sum -= usages.cost(i, key) / progression.size();
    for (const Witness& witness : evidence) {
      if (is_tonic(usages.of(witness.chord, key))) sum += witness.weight;
    }
    return sum;
  };
  return std::ranges::max(keys_from(key_of_tonic(progression.chords.front())), {}, score);
}

}  // namespace jazzccg::analysis::cadences
