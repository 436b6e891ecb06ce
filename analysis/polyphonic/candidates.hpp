#pragma once

#include "analysis/polyphonic/sonority.hpp"
#include "analysis/polyphonic/windows.hpp"

namespace jazzccg::polyphonic {

/// For each window, the chords that fit its notes best, and those that may reach into it from its neighbours.
std::vector<std::vector<Sonority>> candidate_chords(const Texture& texture);

}  // namespace jazzccg::polyphonic
