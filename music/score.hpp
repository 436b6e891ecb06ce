#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "jazzccg/tune.hpp"

namespace jazzccg {

struct Analysis;

/// A note as it sounds. Tied notes are one.
struct ScoreNote {
  double onset = 0;
  double duration = 0;  ///< 0 for a grace note.
  NoteName name;
  int height = 60;  ///< In semitones; middle C is 60.
  int part = 0;
  int voice = 0;  ///< Counts the voices of all parts.
  int bar = 0;    ///< An index into the tune's bars.
  bool fermata = false;
  std::uint8_t velocity = 0;  ///< From MIDI.

  double end() const { return onset + duration; }
  /// Middle C starts octave 4.
  int octave() const;
  /// The place on the staff, in letters from C0.
  int step() const;
};

struct Score {
  std::vector<ScoreNote> notes;               ///< By onset, and then from the lowest up.
  std::shared_ptr<const std::string> source;  ///< The MusicXML, until the notes are transposed.
  std::shared_ptr<const Analysis> analysis;   ///< What `polyphonic` found along with the tune's chords.
  std::vector<int> measures;                  ///< The number that is printed on each bar.
  bool from_midi = false;                     ///< The names of its notes are then guesses.
};

/// In quarter notes. A compound metre has dotted beats.
constexpr double beat_length(Meter meter) {
  const bool compound = meter.beats > 3 && meter.beats % 3 == 0;
  return (compound ? 12.0 : 4.0) / meter.unit;
}

/// The notes moved along the line of fifths, to the nearest octave.
Score transposed_notes(const Score& score, int fifths);

/// For each bar, the sharps of the key signature that suits the passage round it, spelled as its notes are.
std::vector<int> signatures_of_bars(const std::vector<ScoreNote>& notes, int bars);

/// Throws for a score that has not been given its chords.
void require_chords(const Tune& tune);

}  // namespace jazzccg
