// The weights of the pop style. Its graph has a node for each chord over each stretch of one to four beats.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "analysis/polyphonic/change_cues.hpp"
#include "models/features.hpp"

namespace jazzccg::polyphonic::pop {

/// A weight on a chord comes in a row, with a column for each kind and some that several kinds share.
enum Column : std::uint8_t { any_chord = 11, major_third, minor_third, any_seventh, suspended, columns };

struct Kind {
  std::string_view suffix;
  Column third;
  bool has_seventh = false;
  std::array<int, 3> tones;  ///< In fifths above the root.
};

inline constexpr std::array<Kind, any_chord> kinds = {{
    {"", major_third, false, {4, 1}},
    {"m", minor_third, false, {-3, 1}},
    {"7", major_third, true, {4, 1, -2}},
    {"m7", minor_third, true, {-3, 1, -2}},
    {"maj7", major_third, true, {4, 1, 5}},
    {"sus2", suspended, false, {2, 1}},
    {"sus4", suspended, false, {-1, 1}},
    {"dim", minor_third, false, {-3, -6}},
    {"m7b5", minor_third, true, {-3, -6, -2}},
    {"dim7", minor_third, true, {-3, -6, -9}},
    {"aug", major_third, false, {4, 8}},
}};
inline constexpr int silent = kinds.size();  ///< The kind of no-chord.

struct Label {
  std::uint8_t kind = silent;
  std::uint8_t root = 0;  ///< Pitch classes; 0 in no-chord.
  std::uint8_t bass = 0;

  friend constexpr bool operator==(Label, Label) = default;
};

constexpr int semitones_above(int root, int pitch) {
  return pitch >= root ? pitch - root : pitch - root + 12;
}

inline constexpr int longest_stretch = 4;
inline constexpr int tone_views = 7;    ///< Ways to describe a pitch class in a stretch,
inline constexpr int view_values = 48;  ///< each with at most this many values.
inline constexpr int tone_sets = 8;
inline constexpr int bass_views = 4;
inline constexpr int change_kinds = 5;

/// All that the weights see of some beats.
struct Stretch {
  std::array<std::array<std::uint8_t, tone_views>, 12>
      tones{};  ///< By pitch class; 0 where it has no weight.
  std::array<std::array<std::uint8_t, bass_views>, 12> as_bass{};
  /// The pitch classes that sound, that accompany, and that accompany in some firm way.
  std::array<std::uint16_t, tone_sets> sets{};
  std::array<std::uint8_t, 2> basses{};  ///< The likeliest pitch classes.
  std::uint8_t fullness = 0;
};

struct BeatLayer {
  std::array<Stretch, longest_stretch> stretches;  ///< Those that start here, by length.
  ChangeCues cues{};
  Level level = Level::downbeat;
  std::uint8_t tonic = 0;  ///< Of the major key with the passage's signature.
};

struct Templates : FeatureLayout {
  // Rows.
  Grid<4> tone = add(tone_views, view_values, 12, columns);
  Grid<3> tone_set = add(tone_sets, 256, columns);
  Grid<2> degree = add(12, columns);
  Grid<3> length = add(longest_stretch, level_count, columns);
  Grid<2> inversion = add(12, columns);
  // Single weights.
  Grid<3> bass = add(bass_views, view_values, 2);
  Grid<2> bass_degree = add(12, 12);
  Grid<2> no_chord = add(longest_stretch, view_values);
  Grid<3> change = add(change_cues, cue_values, change_kinds);
  Grid<3> cue_length = add(change_cues, cue_values, longest_stretch);
  Grid<3> root_motion = add(silent + 1, silent + 1, 12);
  Grid<3> bass_motion = add(2, 2, 12);
  Grid<2> progression = add(12, 12);
};

inline constexpr Templates of;
inline constexpr const char* table_name = "pop.weights";

/// `signatures` has one for each bar.
std::vector<BeatLayer> layers_of(const std::vector<Beat>& beats, const std::vector<int>& signatures);

}  // namespace jazzccg::polyphonic::pop
