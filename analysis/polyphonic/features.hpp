// The learnt weights of the graph: which there are, and which of them a node or an edge adds up.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "analysis/polyphonic/figuration.hpp"
#include "analysis/polyphonic/sonority.hpp"
#include "analysis/polyphonic/windows.hpp"
#include "models/features.hpp"

namespace jazzccg::polyphonic {

/// An index into the weights.
using Feature = std::uint16_t;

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
  // Release 1 lacks these.
  passage_signature,
  held_bass,
  firm_in_bar,
  next_cadence_major,  ///< The goal of a dominant whose bass falls a fifth, by its third.
  next_cadence_minor,
  last_cadence_major,
  last_cadence_minor,
};

namespace weights {

inline constexpr int cue_kinds = 12;
inline constexpr int wider_cue_kinds = 7;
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

struct Templates : FeatureLayout {
  // A chord against the notes. The first index says whether the window is thin.
  Grid<6> tone_motion = add(2, member_count, melodic_move_count, melodic_move_count, 2, accents);
  Grid<5> tone_tag = add(2, member_count, note_kinds, 4, 2);
  Grid<5> tone_neighbours = add(2, member_count, member_count + 1, member_count + 1, 2);
  Grid<5> tone_length = add(2, member_count, 4, level_count, 2);
  Grid<4> tone_doubling = add(2, member_count, 2, 2);
  Grid<4> foreign_tone = add(2, shape_count, distances, 2);
  Grid<3> foreign_count = add(2, 4, accents);
  Grid<4> sounding_tones = add(2, shape_count, tone_sets, 2);
  Grid<4> inversion = add(2, shape_count, member_count, accents);
  Grid<4> beat_tones = add(2, 2, tone_sets, shares);
  Grid<4> group_tones = add(2, 2, tone_sets, shares);
  Grid<6> neighbour_window = add(2, 2, 2, tone_sets, 3, 3);
  // A key against the notes. From here on, a first index of 2 is the mode unless it says otherwise.
  Grid<3> key_cue = add(2, cue_kinds, distances);
  // A chord in a key.
  Grid<3> numeral = add(2, degrees, shape_count);
  Grid<3> numeral_bass = add(2, classes, member_count);
  Grid<3> numeral_place = add(2, classes, phrase_places);
  Grid<3> numeral_accent = add(2, classes, accents);
  // From one chord to the next. The harmonic rhythm goes by thinness first.
  Grid<5> change_struck = add(2, changes, level_count, 4, 2);
  Grid<5> change_place = add(2, changes, level_count, level_count, phrase_places);
  Grid<4> root_motion = add(families, families, distances, 2);
  Grid<3> progression = add(2, classes, classes);
  // From one key to the next, on a pivot chord.
  Grid<3> modulation = add(2, 2, 12);
  Grid<2> modulation_place = add(phrase_places, level_count);
  Grid<2> pivot_in_old_key = add(2, classes);
  Grid<2> pivot_in_new_key = add(2, classes);
  /// The table of release 1 ends here.
  int size_in_release_1 = size();

  // A chord against broken chords and held basses.
  Grid<4> context_tones = add(contexts, 2, tone_sets, shares);
  Grid<4> context_deficit = add(contexts, paces, 8, 2);
  Grid<4> member_share = add(2, shape_count, 4, 6);
  Grid<4> tone_share = add(member_count, 3, 6, 6);
  Grid<4> held_bass = add(shape_count, member_count, pedal_grades, 2);
  Grid<3> bass_interval = add(families, distances, pedal_grades);
  Grid<3> wider_key_cue = add(2, wider_cue_kinds, distances);
  Grid<3> change_cue = add(change_cues + rhythm_cues, cue_values, changes);
  // The inversion of a chord that is known.
  Grid<4> bass_here = add(32, level_count, 2, 2);
  Grid<3> bass_around = add(32, 4, 2);
  Grid<3> bass_of_shape = add(shape_count, 4, pedal_grades);
  Grid<3> bass_of_numeral = add(2, classes, 4);
  Grid<3> bass_move = add(4, 4, level_count);
  Grid<2> bass_move_cue = add(change_cues + rhythm_cues, cue_values);
};

inline constexpr Templates of;
inline constexpr int count = of.size();
static_assert(count <= UINT16_MAX);

/// It has all weights twice: for other textures, and then for part-writing.
inline constexpr const char* table_name = "polyphonic.by_texture";
inline constexpr int table_size = 2 * count;
inline constexpr const char* table_name_in_release_1 = "polyphonic.weights";

}  // namespace weights

constexpr int distance_index(int fifths) { return std::clamp(fifths, -12, 12) + 12; }
constexpr int degree_index(Key key, Sonority chord) {
  return std::clamp(chord.root - key.tonic.fifths, -6, 8) + 6;
}
constexpr int accent_of(Level level) { return std::clamp(static_cast<int>(level) - 1, 0, 2); }

constexpr int sonority_family(Sonority chord) {
  constexpr std::array<int, shape_count> families = {0, 1, 2, 0, 3, 1, 0, 2, 2, 3, 3};
  return families[static_cast<int>(chord.shape)];
}

/// A chord's degree and family in a key.
constexpr int class_of(Key key, Sonority chord) {
  return degree_index(key, chord) * weights::families + sonority_family(chord);
}

struct Cue {
  CueKind kind = CueKind::struck;
  int name = 0;
};

struct Candidate {
  Sonority chord;
  ChordMember bass = ChordMember::root;
  std::uint16_t evidence_begin = 0;
  std::uint16_t evidence_end = 0;
  float fit = 0;  ///< The sum of its evidence, where that is not kept.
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
  std::optional<Setting> setting;  ///< Empty for the weights of release 1.

  /// Where the weights of its texture start.
  int offset() const { return setting && setting->part_writing ? weights::count : 0; }
  /// What the weights of its nodes are multiplied by.
  float factor() const { return setting ? setting->weight : 1; }
};

constexpr int cue_feature(Key key, Cue cue) {
  const int distance = distance_index(cue.name - key.tonic.fifths);
  const int wider = static_cast<int>(cue.kind) - weights::cue_kinds;
  return wider < 0 ? weights::of.key_cue(key.mode, cue.kind, distance)
                   : weights::of.wider_key_cue(key.mode, wider, distance);
}

constexpr std::array<int, 4> node_features(const Layer& layer, Key key, const Candidate& candidate) {
  const int chord = class_of(key, candidate.chord);
  return {weights::of.numeral(key.mode, degree_index(key, candidate.chord), candidate.chord.shape),
          weights::of.numeral_bass(key.mode, chord, candidate.bass),
          weights::of.numeral_place(key.mode, chord, layer.place),
          weights::of.numeral_accent(key.mode, chord, accent_of(layer.level))};
}

constexpr int change_between(Sonority from, Sonority to) {
  return from == to ? 0 : from.root == to.root ? 1 : 2;
}

/// The weights on the harmonic rhythm, for one kind of change into `layer`.
void visit_change_cues(const Layer& layer, int change, auto visit) {
  if (!layer.setting) return;
  layer.setting->visit_cues([&](int cue, int value) { visit(weights::of.change_cue(cue, value, change)); });
}

/// The part of an edge into `layer` that does not depend on the key.
constexpr std::array<int, 3> change_features(const Layer& layer, Sonority from, Sonority to) {
  const int change = change_between(from, to);
  return {weights::of.change_struck(layer.thin, change, layer.level, layer.struck, layer.bass_moves),
          weights::of.change_place(layer.thin, change, layer.level, layer.level_before, layer.place),
          weights::of.root_motion(sonority_family(from), sonority_family(to),
                                  distance_index(to.root - from.root), layer.level <= Level::weak_beat)};
}

constexpr std::array<int, 2> modulation_features(const Layer& layer, Key from, Key to) {
  return {weights::of.modulation(from.mode, to.mode,
                                 (to.tonic.pitch_class() - from.tonic.pitch_class()).semitones()),
          weights::of.modulation_place(layer.place, layer.level)};
}

}  // namespace jazzccg::polyphonic
