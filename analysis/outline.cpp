#include "analysis/outline.hpp"

#include <algorithm>
#include <map>

namespace jazzccg::analysis {
namespace {

void spread_readings(std::vector<ChordAnalysis>& readings, Harmonies harmonies, int chord_count) {
  std::vector<ChordAnalysis> chords;
  chords.reserve(chord_count);
  for (int i = 0; i < count(harmonies); ++i) {
    ChordAnalysis& reading = readings[i];
    for (std::optional<int>* link : {&reading.resolves_to, &reading.related_to}) {
      if (*link) *link = harmonies[**link].first;
    }
    chords.resize(harmonies[i].first, {.key = chords.empty() ? reading.key : chords.back().key});
    if (harmonies[i].first == harmonies[i].last) {
      chords.push_back(std::move(reading));
      continue;
    }
    chords.push_back(reading);
    reading.pivot.reset();
    if (reading.distance) reading.distance = 0;
    chords.resize(harmonies[i].last + 1, reading);
  }
  chords.resize(chord_count, {.key = chords.back().key});
  readings = std::move(chords);
}

}  // namespace

std::vector<Segment> segments_of(std::span<const ChordAnalysis> readings) {
  std::vector<Segment> segments = {{readings.front().key}};
  for (int i = 1; i < count(readings); ++i) {
    if (readings[i].key != segments.back().key)
      segments.push_back({readings[i].key, i, i, KeyChange::modulation});
    segments.back().last = i;
  }
  return segments;
}

Key prevailing_key(std::span<const Segment> segments, const SegmentLength& length_of, double opening_bonus,
                   double closing_bonus) {
  std::map<std::pair<NoteName, Mode>, double> votes;
  const auto votes_for = [&](const Segment& segment) -> double& {
    return votes[{segment.key.tonic, segment.key.mode}];
  };
  for (const Segment& segment : segments) votes_for(segment) += length_of(segment);
  votes_for(segments.front()) += opening_bonus;
  votes_for(segments.back()) += closing_bonus;
  return std::ranges::max(segments, {}, votes_for).key;
}

double bars_of(Harmonies harmonies, const Segment& segment) {
  double bars = 0;
  for (int i = segment.first; i <= segment.last; ++i) bars += harmonies[i].bars;
  return bars;
}

Analysis outline(Harmonies harmonies, std::span<const Key> keys, const KeySpeller& spell) {
  Analysis analysis;
  analysis.chords.reserve(harmonies.size());
  for (int i = 0; i < count(harmonies); ++i)
    analysis.chords.push_back({.key = spell(keys[i]), .numeral = plain_numeral(harmonies, i, keys[i])});
  analysis.segments = segments_of(analysis.chords);
  const auto length_of = [&](const Segment& segment) { return bars_of(harmonies, segment); };
  const double bars = length_of({.last = count(harmonies) - 1});
  analysis.home_key = prevailing_key(analysis.segments, length_of, 0.2 * bars, 0.3 * bars);
  return analysis;
}

Function function_by_degree(const Harmony& chord, Key key) {
  const Interval degree = degree_of(chord, key);
  if (degree == perfect_fifth || degree == leading_tone || chord.is_dominant() || chord.is_diminished())
    return Function::dominant;
  const bool tonic = is_among(degree, {unison, flat_third, major_third, major_sixth});
  return tonic ? Function::tonic : Function::subdominant;
}

bool is_substitution(Harmonies harmonies, int index, const ChordAnalysis& reading) {
  const std::optional<int> partner = reading.related_to ? reading.related_to : reading.resolves_to;
  return partner && falls_a_semitone(harmonies[index], harmonies[*partner]);
}

void classify_key_changes(std::vector<Segment>& segments, Key settled,
                          const std::function<bool(const Segment&)>& established) {
  if (established(segments.front())) settled = segments.front().key;
  for (int i = 1; i < count(segments); ++i) {
    Segment& segment = segments[i];
    if (segment.key == settled) {
      segment.change = KeyChange::resumption;
    } else if (i + 1 == count(segments) || established(segment)) {
      segment.change = KeyChange::modulation;
      settled = segment.key;
    } else {
      segment.change = segments[i + 1].key == settled ? KeyChange::tonicisation : KeyChange::passing;
    }
  }
}

Analysis spread_over_chords(Analysis analysis, Harmonies harmonies, int chord_count) {
  spread_readings(analysis.chords, harmonies, chord_count);
  const auto widen = [&](auto& span) {
    span.first = harmonies[span.first].first;
    span.last = harmonies[span.last].last;
  };
  std::ranges::for_each(analysis.patterns, widen);
  std::ranges::for_each(analysis.tree, widen);
  std::ranges::stable_sort(analysis.patterns, {}, &Pattern::first);
  for (Segment& segment : analysis.segments) {
    segment.first = segment.first == 0 ? 0 : harmonies[segment.first].first;
    segment.last =
        (segment.last + 1 == count(harmonies) ? chord_count : harmonies[segment.last + 1].first) - 1;
  }
  return analysis;
}

}  // namespace jazzccg::analysis
