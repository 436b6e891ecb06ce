#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "jazzccg/analysis.hpp"
#include "music/modality.hpp"

namespace jazzccg::analysis::reharmony {

/// A chord for as long as it is held or struck again within one four-bar phrase.
struct Passage {
  const Chord& chord;
  const ChordAnalysis& heard;
  int index = 0;  ///< Of its first chord.
  Modality mode = Modality::major;
  double end = 0;
  bool starts_strong = false;
  bool ends_phrase = false;
  std::vector<double> beats;      ///< The strong beats after its start,
  std::vector<double> downbeats;  ///< and those of them that start a bar.

  PitchClass root() const { return chord.root->pitch_class(); }
  PitchClass bass() const { return chord.bass.value_or(*chord.root).pitch_class(); }
  bool is_minor() const { return chord.quality.third == Third::minor; }
  bool is_tonic() const { return root() == tonic_of(heard.key) && heard.function == Function::tonic; }
  bool has_in_key(PitchClass pitch) const { return has(scale_of(mode), pitch - tonic_of(heard.key)); }
};

std::vector<Passage> passages_of(const Tune& tune, const Analysis& analysis);

/// New chords for the time from `from` to `to`, within one passage.
struct Edit {
  std::string_view move;
  std::string_view schema;
  int passage = 0;
  double from = 0;
  double to = 0;
  std::vector<Chord> chords;  ///< With their onsets. If there are none, the chord before goes on.
  std::string explanation;
  double boldness = 0;  ///< From 0 to 1.
};

/// A new chord, on a root that is easy to read.
Chord chord_on(NoteName root, std::string_view suffix, double onset);

/// The index of the bar in which a time lies.
int bar_at(const Tune& tune, double time);
bool is_strong_beat(const Tune& tune, double time);

/// Whether a chord of the edit that is new there clashes with a long or accented note of the melody.
bool clashes_with_melody(const Tune& tune, const Passage& passage, const Edit& edit);

/// For each bar, the first bar of which it is a repeat, or else itself.
std::vector<int> first_playings(const Tune& tune);

}  // namespace jazzccg::analysis::reharmony
