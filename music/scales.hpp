#pragma once

#include "jazzccg/analysis.hpp"
#include "music/chords/tones.hpp"
#include "music/modality.hpp"

namespace jazzccg {

/// With the tensions that its symbol writes.
ChordTones written_tones(const Chord& chord);

/// Above the root: the root, the written tones and the bass.
IntervalSet sounding_intervals(const Chord& chord);

/// Of the scales that hold a sounding chord's tones, the one nearest to the notes `wanted` above its root.
Scale nearest_scale(const Chord& chord, IntervalSet wanted);

}  // namespace jazzccg
