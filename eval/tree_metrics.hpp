#pragma once

#include <span>

#include "eval/experiment.hpp"

namespace jazzccg {

/// One tune's heads, arcs and spans. `predicted` is a tree over the same chords as `gold`, or empty.
std::vector<Share> tree_shares(std::span<const int> predicted, std::span<const int> gold);

}  // namespace jazzccg
