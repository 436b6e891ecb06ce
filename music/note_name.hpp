#pragma once

#include "jazzccg/pitch.hpp"

namespace jazzccg {

/// `letter` is A to G; `sharps` is negative for flats.
constexpr NoteName note_from_letter(char letter, int sharps = 0) {
  return {(2 * (letter - 'A') + 4) % 7 - 1 + 7 * sharps};
}

constexpr char letter_of(NoteName note) { return "FCGDAEB"[((note.fifths + 1) % 7 + 7) % 7]; }

constexpr int sharps_of(NoteName note) {
  return (note.fifths - note_from_letter(letter_of(note)).fifths) / 7;
}

/// The spelling of `pitch` from six fifths below `near` to five above it.
constexpr NoteName spell_near(PitchClass pitch, NoteName near) {
  const int fifths_above = 7 * (pitch - near.pitch_class()).semitones() % 12;
  return {near.fifths + (fifths_above < 6 ? fifths_above : fifths_above - 12)};
}

}  // namespace jazzccg
