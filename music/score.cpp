#include "music/score.hpp"

#include <cmath>

#include "music/note_name.hpp"

namespace jazzccg {

int ScoreNote::octave() const { return static_cast<int>(std::floor((height - sharps_of(name)) / 12.0)) - 1; }

int ScoreNote::step() const { return 7 * octave() + (letter_of(name) - 'C' + 7) % 7; }

Score transposed_notes(const Score& score, int fifths) {
  const int semitones = Interval(7 * fifths + 6).semitones() - 6;
  Score moved{.notes = score.notes};
  for (ScoreNote& note : moved.notes) {
    note.name.fifths += fifths;
    note.height += semitones;
  }
  return moved;
}

void require_chords(const Tune& tune) {
  if (tune.score && tune.chords.empty()) throw Error("a score needs its chords first: call with_chords");
}

}  // namespace jazzccg
