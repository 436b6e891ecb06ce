// Thinner textures made from a score, so that chorales can teach melodies and keyboard figures too.
#pragma once

#include "jazzccg/tune.hpp"

namespace jazzccg::polyphonic {

/// The voice that starts highest.
Tune melody_alone(const Tune& tune);

/// Each beat's notes one after another, low, high, middle, high; with or without the melody above them.
Tune in_broken_chords(const Tune& tune, bool with_melody);

}  // namespace jazzccg::polyphonic
