// The learnt weights of the graph: which there are, and which of them a node or an edge adds up.
#pragma once

#include <algorithm>
#include <cstdint>

#include "analysis/polyphonic/sonority.hpp"
#include "analysis/polyphonic/windows.hpp"

namespace jazzccg::polyphonic {

/// An index into the weights.
using Feature = std::uint16_t;

/// A block of weights with one for each combination of some small values.
template <int... Sizes>
struct Grid {
  int start = 0;

  constexpr int end() const { return start + (Sizes * ...); }
  constexpr Feature operator()(auto... values) const {
    int index = 0;
    ((index = index * Sizes + static_cast<int>(values)), ...);
    return static_cast<Feature>(start + index);
  }
};

enum class PhrasePlace : std::uint8_t { inside, start, before_fermata, fermata, end };

/// The notes that speak for a key, by their distance from its tonic.
enum class CueKind : std::uint8_t {
  struck,
  bass,
  melody,
  latest_of_letter,
  next_of_letter,
  phrase_end_major,  ///< The bass of the phrase's last chord, by the chord's third.
  phrase_end_minor,
  phrase_end_melody,
  last_phrase_end,
  final_bass_major,  ///< The last bass of the piece, by the third that is commoner above it in the piece.
  final_bass_minor,
  centre,
};

namespace weights {

inline constexpr int cue_kinds = 12;
inline constexpr int note_kinds = 10;
inline constexpr int phrase_places = 5;
inline constexpr int accents = 3;     ///< Strong beat, weak beat, subbeat.
inline constexpr int distances = 25;  ///< From twelve fifths down to twelve up.
inline constexpr int degrees = 15;    ///< Roots from six fifths below the tonic to eight above.
inline constexpr int families = 4;    ///< Major, minor, diminished, dominant seventh.
inline constexpr int classes = degrees * families;
inline constexpr int tone_sets = 16;  ///< Which of a chord's four tones sound.
inline constexpr int shares = 7;
inline constexpr int changes = 3;  ///< The same chord, the same root, another root.

// A chord against the notes. The first index says whether the window is thin.
inline constexpr Grid<2, role_count, motion_count, motion_count, 2, accents> tone_motion{};
inline constexpr Grid<2, role_count, note_kinds, 4, 2> tone_tag{tone_motion.end()};
inline constexpr Grid<2, role_count, role_count + 1, role_count + 1, 2> tone_neighbours{tone_tag.end()};
inline constexpr Grid<2, role_count, 4, level_count, 2> tone_length{tone_neighbours.end()};
inline constexpr Grid<2, role_count, 2, 2> tone_doubling{tone_length.end()};
inline constexpr Grid<2, shape_count, distances, 2> foreign_tone{tone_doubling.end()};
inline constexpr Grid<2, 4, accents> foreign_count{foreign_tone.end()};
inline constexpr Grid<2, shape_count, tone_sets, 2> sounding_tones{foreign_count.end()};
inline constexpr Grid<2, shape_count, role_count, accents> inversion{sounding_tones.end()};
inline constexpr Grid<2, 2, tone_sets, shares> beat_tones{inversion.end()};
inline constexpr Grid<2, 2, tone_sets, shares> group_tones{beat_tones.end()};
inline constexpr Grid<2, 2, 2, tone_sets, 3, 3> neighbour_window{group_tones.end()};
// A key against the notes. From here on, a first index of 2 is the mode unless it says otherwise.
inline constexpr Grid<2, cue_kinds, distances> key_cue{neighbour_window.end()};
// A chord in a key.
inline constexpr Grid<2, degrees, shape_count> numeral{key_cue.end()};
inline constexpr Grid<2, classes, role_count> numeral_bass{numeral.end()};
inline constexpr Grid<2, classes, phrase_places> numeral_place{numeral_bass.end()};
inline constexpr Grid<2, classes, accents> numeral_accent{numeral_place.end()};
// From one chord to the next. The harmonic rhythm goes by thinness first.
inline constexpr Grid<2, changes, level_count, 4, 2> change_struck{numeral_accent.end()};
inline constexpr Grid<2, changes, level_count, level_count, phrase_places> change_place{change_struck.end()};
inline constexpr Grid<families, families, distances, 2> root_motion{change_place.end()};
inline constexpr Grid<2, classes, classes> progression{root_motion.end()};
// From one key to the next, on a pivot chord.
inline constexpr Grid<2, 2, 12> modulation{progression.end()};
inline constexpr Grid<phrase_places, level_count> modulation_place{modulation.end()};
inline constexpr Grid<2, classes> pivot_in_old_key{modulation_place.end()};
inline constexpr Grid<2, classes> pivot_in_new_key{pivot_in_old_key.end()};

inline constexpr int count = pivot_in_new_key.end();
static_assert(count <= UINT16_MAX);

inline constexpr const char* table_name = "polyphonic.weights";

}  // namespace weights

constexpr int distance_index(int fifths) { return std::clamp(fifths, -12, 12) + 12; }
constexpr int degree_index(Key key, Sonority chord) {
  return std::clamp(chord.root - key.tonic.fifths, -6, 8) + 6;
}
constexpr int accent_of(Level level) { return std::clamp(static_cast<int>(level) - 1, 0, 2); }

constexpr int family_of(Sonority chord) {
  constexpr std::array<int, shape_count> families = {0, 1, 2, 0, 3, 1, 0, 2, 2, 3, 3};
  return families[static_cast<int>(chord.shape)];
}

/// A chord's degree and family in a key.
constexpr int class_of(Key key, Sonority chord) {
  return degree_index(key, chord) * weights::families + family_of(chord);
}

struct Cue {
  CueKind kind = CueKind::struck;
  int name = 0;
};

struct Candidate {
  Sonority chord;
  Role bass = Role::root;
  std::uint16_t evidence_begin = 0;
  std::uint16_t evidence_end = 0;
};

/// A window's layer of the graph, which has a node for each candidate in each key.
struct Layer {
  std::vector<Candidate> candidates;
  std::vector<Key> keys;
  std::vector<Feature> evidence;  ///< For each candidate in turn, what its fit to the notes adds up.
  std::vector<Cue> cues;
  Level level = Level::downbeat;
  Level level_before = Level::downbeat;
  PhrasePlace place = PhrasePlace::inside;
  int struck = 0;
  bool bass_moves = false;
  bool thin = false;
};

constexpr Feature cue_feature(Key key, Cue cue) {
  return weights::key_cue(key.mode, cue.kind, distance_index(cue.name - key.tonic.fifths));
}

constexpr std::array<Feature, 4> node_features(const Layer& layer, Key key, const Candidate& candidate) {
  const int chord = class_of(key, candidate.chord);
  return {weights::numeral(key.mode, degree_index(key, candidate.chord), candidate.chord.shape),
          weights::numeral_bass(key.mode, chord, candidate.bass),
          weights::numeral_place(key.mode, chord, layer.place),
          weights::numeral_accent(key.mode, chord, accent_of(layer.level))};
}

/// The part of an edge into `layer` that does not depend on the key.
constexpr std::array<Feature, 3> change_features(const Layer& layer, Sonority from, Sonority to) {
  const int change = from == to ? 0 : from.root == to.root ? 1 : 2;
  return {weights::change_struck(layer.thin, change, layer.level, layer.struck, layer.bass_moves),
          weights::change_place(layer.thin, change, layer.level, layer.level_before, layer.place),
          weights::root_motion(family_of(from), family_of(to), distance_index(to.root - from.root),
                               layer.level <= Level::weak_beat)};
}

constexpr std::array<Feature, 2> modulation_features(const Layer& layer, Key from, Key to) {
  return {weights::modulation(from.mode, to.mode,
                              (to.tonic.pitch_class() - from.tonic.pitch_class()).semitones()),
          weights::modulation_place(layer.place, layer.level)};
}

}  // namespace jazzccg::polyphonic
