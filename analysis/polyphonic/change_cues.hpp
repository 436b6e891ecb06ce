// What speaks for a change of chord on a beat, in any style.
#pragma once

#include "analysis/polyphonic/sound.hpp"

namespace jazzccg::polyphonic {

inline constexpr int change_cues = 8;
inline constexpr int cue_values = 64;
using ChangeCues = std::array<std::uint8_t, change_cues>;

std::vector<ChangeCues> change_cues_of(const std::vector<Beat>& beats);

}  // namespace jazzccg::polyphonic
