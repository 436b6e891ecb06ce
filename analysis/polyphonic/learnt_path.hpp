#pragma once

#include <functional>
#include <span>

#include "analysis/polyphonic/features.hpp"

namespace jazzccg::polyphonic {

/// For training: each node gains this much where it differs from the analyst's.
struct Margin {
  std::span<const KeyedChord> gold;
  std::span<const float> stakes;  ///< For each layer, what the gains are multiplied by.
  float wrong_key = 0;
  float wrong_root = 0;
  float wrong_shape = 0;
};

/// The path with the highest sum of learnt weights. Its nodes have no functions yet.
std::vector<KeyedChord> best_learnt_path(std::span<const Layer> layers, std::span<const float> learnt,
                                         const Margin& margin = {});

/// Hears of a weight that a path adds up in a layer, and of its factor.
using FeatureVisitor = std::function<void(const Layer&, int feature, float factor)>;

/// Leaves out the layers in which `other` adds up the same.
void visit_features(std::span<const Layer> layers, std::span<const KeyedChord> path,
                    std::span<const KeyedChord> other, const FeatureVisitor& visit);

}  // namespace jazzccg::polyphonic
