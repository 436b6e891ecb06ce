#pragma once

#include "analysis/polyphonic/figuration.hpp"
#include "analysis/polyphonic/sonority.hpp"
#include "analysis/polyphonic/windows.hpp"

namespace jazzccg::polyphonic {

/// For each window, the chords that fit its notes best, and those that may reach into it from its neighbours.
/// With `figures`, also those of which it may be a broken part.
std::vector<std::vector<Sonority>> candidate_chords(const Texture& texture,
                                                    std::span<const Figuration> figures);

}  // namespace jazzccg::polyphonic
