// Learns the weights of the tree model: a conditional random field over the trees of a stretch.
#pragma once

#include "analysis/tree/sections.hpp"
#include "jazzccg/train.hpp"
#include "models/model_data.hpp"

namespace jazzccg::tree {

/// A tune with its tree, and what the built-in model makes of it.
struct GoldTree {
  const Tune* tune = nullptr;
  Analysis cadences;
  Leaves leaves;
};

/// Throws unless each tune has a sound tree.
void check_trees(const std::vector<Tune>& tunes);
/// Checks the trees. The results point into `tunes`.
std::vector<GoldTree> gold_trees(const std::vector<Tune>& tunes);

/// The same trees give the same weights, rounded as in a model file.
std::vector<float> estimate_weights(std::span<const GoldTree> trees, std::span<const int> chosen);

/// Adds the weights to `data`, with a record of the trees.
void train_trees(const std::vector<Tune>& tunes, const TrainOptions& options, ModelData& data);

}  // namespace jazzccg::tree
