#pragma once

#include "models/tree/stretch.hpp"

namespace jazzccg::tree {

/// Scores each join by the CCG parse and the metre alone, for a model that has learnt no trees.
void score_by_rule(Stretch leaves, const Forest& forest, std::vector<float>& scores);

}  // namespace jazzccg::tree
