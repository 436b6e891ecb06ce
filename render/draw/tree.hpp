#pragma once

#include "jazzccg/analysis.hpp"
#include "render/draw/drawing.hpp"

namespace jazzccg::draw {

/// One drawing for each root of the forest, with the chords under the leaves.
Drawings region_trees(const Tune& tune, const std::vector<TreeNode>& forest);

}  // namespace jazzccg::draw
