#pragma once

#include "jazzccg/tune.hpp"
#include "music/key.hpp"

namespace jazzccg {

/// A move along the line of fifths, which keeps each chord's spelling relative to the key.
struct Transposition {
  int fifths = 0;
  int new_signature = 0;  ///< Sharps in the key that is reached; negative for flats.

  /// The move by `semitones` that leads from `signature` to the simplest key.
  static Transposition by_semitones(int semitones, int signature);

  NoteName operator()(NoteName note) const;
  Key operator()(Key key) const { return {{key.tonic.fifths + fifths}, key.mode}; }
  /// The symbol becomes a typed one.
  Chord operator()(Chord chord) const;
};

/// The form of this note's letter that a signature has. Its seven notes lie side by side on the line of
/// fifths.
constexpr NoteName in_signature(NoteName note, int signature) {
  const int lowest = signature - 1;
  return {lowest + ((note.fifths - lowest) % 7 + 7) % 7};
}

}  // namespace jazzccg
