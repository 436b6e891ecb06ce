// The key model: P(home key | tune) x P(local keys | home key, tune). These are its feature templates.
#pragma once

#include "models/features.hpp"
#include "models/keys/cues.hpp"
#include "music/chords/quality.hpp"

namespace jazzccg::keys {

inline constexpr int usages = 14;    ///< What the rules of `cadences` say that a chord does in a key.
inline constexpr int witnesses = 5;  ///< The telling places of a tune.
inline constexpr int sounds = 11;    ///< Each ChordKind, a suspended triad and a bare fifth.
inline constexpr int triads = 3;     ///< With a major third, with a minor third, and diminished.
inline constexpr int strengths = 5;  ///< Off the beat, a half bar, a bar, two bars and four.
inline constexpr int lengths = 5;
inline constexpr int arrivals =
    5;  ///< Unprepared; from a triad, a seventh or a II-V a fifth above; from a substitute.
inline constexpr int styles = 2;  ///< A tune is a blend of plain and jazz harmony.

/// For local keys each style has a second form, for a brief passage: it has no wider context in which to be
/// heard.
inline constexpr int chain_styles = 2 * styles;

/// What the rules give a tonic in each telling place, against the mean cost of the tune's chords in its key.
inline constexpr std::array<float, witnesses> witness_votes = {1, 0.75F, 1.25F, 0.5F, 1};

/// The rows of the cues for the home key.
struct HomeRows : FeatureLayout {
  Grid<1> time = add(sounds);
  Grid<1> strokes = add(sounds);
  Grid<2> length = add(triads, lengths);
  Grid<2> against_neighbours = add(triads, 4);
  Grid<2> strength = add(triads, strengths);
  Grid<1> bass = add(2);
  Grid<1> tone = add(1);
  Grid<2> vamp = add(
      4, family_count);  ///< Of a few chords that go round: the first, the last, the pedal and all by time.
  Grid<3> pair = add(triads, 12, triads);
  Grid<3> fine_pair = add(family_count, 12, family_count);
  Grid<4> stressed_pair = add(2, 2, 12, 2);
  Grid<5> triple = add(2, 12, 2, 12, 2);
  Grid<3> arrival = add(styles, arrivals, family_count);
  Grid<3> at_rest = add(styles, 2, family_count);
  Grid<3> styled_time = add(styles, 2, family_count);
  Grid<2> part =
      add(4, triads);  ///< The first four bars, the first quarter, the last quarter, the last four bars.
  Grid<2> repeat_edge =
      add(4, triads);  ///< Where a passage that comes again starts and ends, and the chords outside.
  Grid<2> place =
      add(7, family_count);  ///< The first two chords, the last two, the longest, the commonest and so on.
  Grid<4> styled_place = add(styles, 2, 2, sounds);
};
inline constexpr HomeRows home_rows;

/// The weights of the home key. Each measure has one for major keys and one for minor keys.
struct HomeWeights : FeatureLayout {
  Grid<2> mean_cost = add(styles, 2);
  Grid<3> witness = add(styles, witnesses, 2);
  Grid<3> usage_share = add(styles, usages, 2);
  Grid<2> bias = add(styles, 2);
  Grid<2> cues = add(home_rows.size(), key_count);
};
inline constexpr HomeWeights home_weights;

/// The rows of the cues for a chord's key, and for a key that starts or ends on it.
struct ChordRows : FeatureLayout {
  Grid<1> sound = add(sounds);
  Grid<3> next = add(family_count, 12, triads);
  Grid<3> previous = add(family_count, 12, triads);
  Grid<3> arrival = add(arrivals, family_count, 2);
  Grid<2> strength = add(triads, strengths);
  Grid<2> styled = add(styles, family_count);
  Grid<3> entry = add(styles, family_count, 2);
  Grid<2> exit = add(styles, family_count);
};
inline constexpr ChordRows chord_rows;

/// The weights of the local keys that depend on style. Keys count from the home key, whose mode comes first.
struct StyledWeights : FeatureLayout {
  Grid<1> cost = add(1);
  Grid<1> foreign_run = add(1);  ///< Of a foreign chord: the share of its neighbours that are foreign too.
  Grid<3> usage = add(2, 2, usages);  ///< By whether a dominant leads to the chord, and by mode.
  Grid<2> each_bar = add(2, key_count);
  Grid<2> start = add(2, key_count);
  Grid<2> end = add(2, key_count);
  Grid<2> enter = add(2, key_count);
  Grid<2> leave = add(2, key_count);
  Grid<1> change = add(1);
  Grid<1> splits_cadence = add(1);
  Grid<1> change_strength = add(strengths);
  Grid<1> change_to_new_chords = add(4);
};
inline constexpr StyledWeights styled_weights;

struct LocalWeights : FeatureLayout {
  Grid<2> styled = add(chain_styles, styled_weights.size());
  Grid<2> cues = add(chord_rows.size(), key_count);
};
inline constexpr LocalWeights local_weights;

inline constexpr const char* home_table = "keys.home";
inline constexpr const char* local_table = "keys.local";

struct KeyWeights {
  std::span<const float> home;
  std::span<const float> local;
};

}  // namespace jazzccg::keys
