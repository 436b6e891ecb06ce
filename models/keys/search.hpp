#pragma once

#include <vector>

#include "models/keys/home.hpp"
#include "models/keys/local.hpp"

namespace jazzccg::keys {

struct KeyEvidence {
  HomeEvidence home;
  LocalEvidence local;
};

struct FoundKeys {
  int home = 0;
  ByKey home_probabilities{};
  std::vector<int> keys;           ///< Right for as long a time as can be expected, with few changes.
  std::vector<double> confidence;  ///< The probability of each one's tonic, over all likely home keys.
};

/// `allowed` has the keys that each chord may have, or is empty. They bear on the home key too.
FoundKeys find_keys(const KeyEvidence& evidence, const KeyWeights& weights, KeySet homes = any_key,
                    std::span<const KeySet> allowed = {});

}  // namespace jazzccg::keys
