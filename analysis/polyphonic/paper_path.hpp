// The graph as Illescas, Rizo and Iñesta weight it.
#pragma once

#include <span>

#include "analysis/polyphonic/sonority.hpp"
#include "analysis/polyphonic/windows.hpp"

namespace jazzccg::polyphonic {

/// One node for each window.
std::vector<KeyedChord> best_paper_path(const Texture& texture);

/// The same chords and keys, with the tonal functions that make the best path.
std::vector<KeyedChord> with_functions(std::span<const KeyedChord> chords);

/// Table 5: the weight of an edge.
int progression_weight(const KeyedChord& from, const KeyedChord& to);

}  // namespace jazzccg::polyphonic
