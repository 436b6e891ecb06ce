#pragma once

#include <span>

#include "analysis/polyphonic/features.hpp"

namespace jazzccg::polyphonic {

/// For training: each node gains this much where it differs from the analyst's.
struct Margin {
  std::span<const KeyedChord> gold;
  float wrong_key = 0;
  float wrong_root = 0;
  float wrong_shape = 0;
};

/// The path with the highest sum of learnt weights. Its nodes have no functions yet.
std::vector<KeyedChord> best_learnt_path(std::span<const Layer> layers, std::span<const float> learnt,
                                         const Margin& margin = {});

/// The weights that a path adds up, as often as it adds them.
std::vector<Feature> features_of_path(std::span<const Layer> layers, std::span<const KeyedChord> path);

}  // namespace jazzccg::polyphonic
