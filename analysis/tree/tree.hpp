#pragma once

#include "analysis/tree/sections.hpp"

namespace jazzccg::tree {

/// Empty if the model has learnt no trees.
std::span<const float> weights_of(const Model& model);

/// The tree with the most arcs and spans that are expected to be right. Without weights, it goes by rule.
std::vector<Arc> find_arcs(const Leaves& leaves, std::span<const float> weights);

/// The analysis by `cadences`, with a tree of at most `depth` levels added; 0 for all.
Analysis with_tree(const Tune& tune, Analysis cadences, std::span<const float> weights, int depth = 0);

}  // namespace jazzccg::tree
