#pragma once

#include <vector>

#include "models/keys/features.hpp"

namespace jazzccg::keys {

struct LearntKeys {
  std::vector<float> home = std::vector<float>(home_weights.size());
  std::vector<float> local = std::vector<float>(local_weights.size());

  KeyWeights view() const { return {home, local}; }
};

/// The weights with which the model follows the rules of jazz theory alone. Training starts from them.
/// The more `songs` there are to learn from, the less the rules say of the home key.
LearntKeys rule_weights(std::size_t songs = 0);

}  // namespace jazzccg::keys
