#pragma once

#include <cstdint>

#include "jazzccg/scores.hpp"

namespace jazzccg::polyphonic::pop {

/// Random chords of every kind, played without a melody and labelled by rule. Songs alone would teach that
/// the top note is no part of the chord.
AnalysedScore chord_study(std::uint64_t seed);

}  // namespace jazzccg::polyphonic::pop
