#pragma once

#include <vector>

#include "models/keys/features.hpp"

namespace jazzccg::keys {

/// A number that the rules give each key. `weight` is that of the major keys, and the next that of the minor.
struct KeyMeasure {
  int weight = 0;
  ByKey values{};
};

struct HomeEvidence {
  std::vector<Cue> cues;
  std::vector<KeyMeasure> measures;
  ByKey by_rules{};
  float standard = 0;  ///< How like the chorus of a jazz standard the tune is, from 0 to 1.
};

ByKey home_scores(const HomeEvidence& evidence, std::span<const float> weights);
/// The reverse: adds each key's amount to the weights that score it.
void count_home(const HomeEvidence& evidence, const ByKey& amounts, std::span<float> weights);

/// Turns scores into the probabilities of the `allowed` keys, and returns the log of their sum.
double to_probabilities(ByKey& scores, KeySet allowed);

}  // namespace jazzccg::keys
