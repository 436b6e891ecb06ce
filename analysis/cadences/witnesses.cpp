#include "analysis/cadences/witnesses.hpp"

#include <algorithm>
#include <cmath>

namespace jazzccg::analysis::cadences {
namespace {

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

}  // namespace

std::vector<Witness> witnesses(const Progression& progression, const Usages& usages) {
  std::vector<Witness> found;
  if (!progression.motions[0].related_to || progression.motions[0].at_rest || progression.rocks_back(1))
    found.push_back({Telling::first_chord, 0});
  const std::vector<int> rests = resting_chords(progression, usages);
  if (!rests.empty())
    found.insert(found.end(), {{Telling::first_rest, rests.front()}, {Telling::last_rest, rests.back()}});
  const auto arrival =
      std::find_if(rests.rbegin(), rests.rend(), [&](int i) { return progression.is_prepared(i); });
  if (arrival != rests.rend()) found.push_back({Telling::last_cadence, *arrival});
  const std::vector<int> ends = period_ends(progression.chords);
  for (const int chord : ends) found.push_back({Telling::period_end, chord, 1.0 / count(ends)});
  for (Witness& witness : found) {
    if (progression.chords[witness.chord].kind == ChordKind::minor_seventh)
      witness.weight *= minor_seventh_factor;
  }
  return found;
}

}  // namespace jazzccg::analysis::cadences
