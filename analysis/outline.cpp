#include "analysis/outline.hpp"

#include <algorithm>

namespace jazzccg::analysis {
namespace {

Tonality prevailing_key(Harmonies harmonies, std::span<const Tonality> keys) {
  constexpr double opening_bonus = 0.2;  // Both are shares of the tune's length.
  constexpr double closing_bonus = 0.3;
  std::array<double, tonality_count> bars{};
  double total = 0;
  for (int i = 0; i < count(keys); ++i) {
    bars[keys[i].index()] += harmonies[i].bars;
    total += harmonies[i].bars;
  }
  bars[keys.front().index()] += opening_bonus * total;
  bars[keys.back().index()] += closing_bonus * total;
  return *std::ranges::max_element(keys, {}, [&](Tonality key) { return bars[key.index()]; });
}

void spread_readings(std::vector<ChordAnalysis>& readings, Harmonies harmonies, int chord_count) {
  std::vector<ChordAnalysis> chords;
  chords.reserve(chord_count);
  for (int i = 0; i < count(harmonies); ++i) {
    ChordAnalysis& reading = readings[i];
    for (std::optional<int>* link : {&reading.resolves_to, &reading.related_to}) {
      if (*link) *link = harmonies[**link].first;
    }
    chords.resize(harmonies[i].first, {.key = chords.empty() ? reading.key : chords.back().key});
    chords.push_back(reading);
    reading.pivot.reset();
    if (reading.distance) reading.distance = 0;
    chords.resize(harmonies[i].last + 1, reading);
  }
  chords.resize(chord_count, {.key = chords.back().key});
  readings = std::move(chords);
}

}  // namespace

Analysis outline(Harmonies harmonies, std::span<const Tonality> keys, const KeySpeller& spell) {
  Analysis analysis{.home_key = spell(prevailing_key(harmonies, keys))};
  for (int i = 0; i < count(harmonies); ++i) {
    analysis.chords.push_back({.key = spell(keys[i]), .numeral = plain_numeral(harmonies, i, keys[i])});
    if (i == 0) {
      analysis.segments.push_back({spell(keys[i])});
    } else if (keys[i] != keys[i - 1]) {
      analysis.segments.push_back({spell(keys[i]), i, i, KeyChange::modulation});
    }
    analysis.segments.back().last = i;
  }
  return analysis;
}

Function function_by_degree(const Harmony& chord, Tonality key) {
  const int degree = key.degree_of(chord);
  if (degree == 7 || degree == 11 || chord.is_dominant() || chord.is_diminished()) return Function::dominant;
  const bool tonic = degree == 0 || degree == 3 || degree == 4 || degree == 9;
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
