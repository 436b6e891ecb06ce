#pragma once

#include <vector>

#include "jazzccg/tune.hpp"

namespace jazzccg {

/// Times are in quarter notes, as a chord's are.
struct SoundingNote {
  int pitch = 60;  ///< A MIDI number: middle C is 60.
  double onset = 0;
  double duration = 0;
  bool bass = false;
};

/// A plain accompaniment, by onset: voicings that move as little as they can, struck at each chord and each
/// bar, over a bass in two. It sounds as high as a capo makes it.
std::vector<SoundingNote> accompaniment(const Tune& tune);

}  // namespace jazzccg
