#include "analysis/cadences/evidence.hpp"

#include <algorithm>
#include <cmath>

namespace jazzccg::analysis::cadences {
namespace {

using keys::chord_rows;

int sound_of(const Harmony& chord) {
  constexpr int suspended_triad = 9;
  constexpr int bare_fifth = 10;
  if (chord.kind != ChordKind::major_triad || chord.quality.third == Third::major)
    return index_of(chord.kind);
  return chord.quality.third == Third::sus ? suspended_triad : bare_fifth;
}

int arrival_at(const Progression& progression, int i) {
  enum : std::uint8_t { unprepared, from_triad, from_seventh, from_two_five, from_substitute };
  if (!progression.is_prepared(i)) return unprepared;
  if (progression.motions[i - 1].approach != Approach::fifth) return from_substitute;
  if (!progression.chords[i - 1].is_dominant()) return from_triad;
  return progression.has_related_two(i - 1) ? from_two_five : from_seventh;
}

Observed observe(const Progression& progression, int i) {
  const Harmony& chord = progression.chords[i];
  const Family family = chord.is_major() ? Family::major : family_of(type_of(chord.quality));
  return {.root = static_cast<std::uint8_t>(rise(progression.chords.front(), chord).semitones()),
          .sound = sound_of(chord),
          .family = index_of(family),
          .triad = chord.has_diminished_triad() ? 2 : static_cast<int>(chord.is_minor()),
          .strength = beat_strength(chord.place.value_or(chord.first)),
          .arrival = arrival_at(progression, i),
          .bars = static_cast<float>(std::min(chord.bars, 4.0))};
}

/// How far a tune is made of sevenths that fall a fifth, from 0 to 1.
float jazz_share(const Progression& progression) {
  constexpr float share_in_a_standard = 0.45F;
  float in_cadences = 0;
  for (int i = 0; i < progression.size(); ++i) {
    const Motion& motion = progression.motions[i];
    if (progression.chords[i].quality.seventh == Seventh::none) continue;

    if (motion.related_to ? !progression.rocks_back(i + 1)
                          : motion.resolves_to && motion.approach != Approach::backdoor)
      in_cadences += 1;
  }
  return std::min(1.F, in_cadences / share_in_a_standard / static_cast<float>(progression.size()));
}

/// For each chord, how many of it and the next two have not sounded in the sixteen before it.
std::vector<std::uint8_t> novelty_of(std::span<const Observed> seen) {
  constexpr int memory = 16;
  std::array<std::array<int, 12>, keys::triads> latest;
  for (auto& row : latest) row.fill(-memory - 1);
  std::vector<std::uint8_t> novelty(seen.size());
  for (int i = 0; i < count(seen); ++i) {
    for (int next = i; next < std::min(i + 3, count(seen)); ++next) {
      if (i - latest[seen[next].triad][seen[next].root] > memory) ++novelty[i];
    }
    latest[seen[i].triad][seen[i].root] = i;
  }
  return novelty;
}

/// A foreign chord may be a passing colour, but not if it is held, or if the chord before or after is foreign
/// too.
void add_foreign_run(const Progression& progression, const Usages& usages, keys::LocalEvidence& evidence) {
  constexpr double cost_of_a_held_bar = 5;
  const auto is_foreign = [&](int i, int key) {
    return i >= 0 && i < progression.size() &&
           (usages.all(i)[key] == Usage::chromatic || usages.all(i)[key] == Usage::borrowed);
  };
  for (int i = 0; i < progression.size(); ++i) {
    keys::ChordEvidence& chord = evidence.chords[i];
    for (int key = 0; key < key_count; ++key) {
      if (!is_foreign(i, key)) continue;
      const double held = std::clamp(progression.chords[i].bars, 2.0, 8.0) - 2;
      if (usages.all(i)[key] == Usage::chromatic)
        chord.costs[key] += static_cast<float>(cost_of_a_held_bar * held);
      chord.foreign_run[key] = 0.5F * static_cast<float>(is_foreign(i - 1, key) + is_foreign(i + 1, key));
    }
  }
}

keys::LocalEvidence local_evidence(const Progression& progression, const Usages& usages,
                                   std::span<const Observed> seen, float jazz) {
  // A passage is brief up to 20 bars, and a tune from 32.
  float bars = 0;
  for (const Observed& chord : seen) bars += chord.bars;
  const float brief = std::clamp((32 - bars) / 12, 0.F, 1.F);
  keys::LocalEvidence evidence{
      .blend = {(1 - jazz) * (1 - brief), jazz * (1 - brief), (1 - jazz) * brief, jazz * brief}};
  evidence.chords.reserve(seen.size());
  const std::vector<std::uint8_t> novelty = novelty_of(seen);
  for (int i = 0; i < count(seen); ++i) {
    const Observed& here = seen[i];
    const Motion& motion = progression.motions[i];
    const float weight = std::sqrt(here.bars);
    const auto cue = [&](int row, float value) {
      return keys::Cue{static_cast<std::uint16_t>(row), here.root, value};
    };
    const auto neighbour = [&](const Grid<3>& rows, int other) {
      if (other < 0 || other == count(seen)) return cue(0, 0);
      return cue(rows(here.family, Interval(seen[other].root - here.root).semitones(), seen[other].triad), 1);
    };
    const bool is_two = motion.related_to.has_value();
    evidence.chords.push_back(
        {.costs = usages.costs(i),
         .cues = {cue(chord_rows.sound(here.sound), weight), neighbour(chord_rows.next, i + 1),
                  neighbour(chord_rows.previous, i - 1),
                  cue(chord_rows.arrival(here.arrival, here.family, motion.at_rest), weight),
                  cue(chord_rows.strength(here.triad, here.strength), 1),
                  cue(chord_rows.styled(0, here.family), (1 - jazz) * weight),
                  cue(chord_rows.styled(1, here.family), jazz * weight)},
         .entry = {cue(chord_rows.entry(0, here.family, is_two), 1 - jazz),
                   cue(chord_rows.entry(1, here.family, is_two), jazz)},
         .exit = {cue(chord_rows.exit(0, here.family), 1 - jazz), cue(chord_rows.exit(1, here.family), jazz)},
         .bars = here.bars,
         .is_prepared = here.arrival > 0,
         .splits_cadence = progression.is_prepared(i) || progression.has_related_two(i),
         .strength = static_cast<std::uint8_t>(here.strength),
         .novelty = novelty[i]});
    std::ranges::transform(usages.all(i), evidence.chords.back().usages.begin(),
                           [](Usage usage) { return static_cast<std::uint8_t>(usage); });
  }
  add_foreign_run(progression, usages, evidence);
  return evidence;
}

}  // namespace

keys::KeyEvidence key_evidence(const Progression& progression, const Usages& usages) {
  std::vector<Observed> seen;
  seen.reserve(progression.size());
  for (int i = 0; i < progression.size(); ++i) seen.push_back(observe(progression, i));
  const float jazz = jazz_share(progression);
  return {home_evidence(progression, usages, seen, jazz), local_evidence(progression, usages, seen, jazz)};
}

}  // namespace jazzccg::analysis::cadences
