#include "models/keys/home.hpp"

#include <algorithm>
#include <cmath>

namespace jazzccg::keys {

ByKey home_scores(const HomeEvidence& evidence, std::span<const float> weights) {
  ByKey scores{};
  score_cues(evidence.cues, &weights[home_weights.cues.start], scores);
  for (const KeyMeasure& measure : evidence.measures) {
    for (int mode = 0; mode < 2; ++mode) {
      for (int key = 12 * mode; key < 12 * mode + 12; ++key)
        scores[key] += weights[measure.weight + mode] * measure.values[key];
    }
  }
  return scores;
}

void count_home(const HomeEvidence& evidence, const ByKey& amounts, std::span<float> weights) {
  count_cues(evidence.cues, amounts, &weights[home_weights.cues.start]);
  for (const KeyMeasure& measure : evidence.measures) {
    for (int mode = 0; mode < 2; ++mode) {
      float sum = 0;
      for (int key = 12 * mode; key < 12 * mode + 12; ++key) sum += amounts[key] * measure.values[key];
      weights[measure.weight + mode] += sum;
    }
  }
}

double to_probabilities(ByKey& scores, KeySet allowed) {
  for (int key = 0; key < key_count; ++key) {
    if ((allowed >> key & 1U) == 0) scores[key] = -INFINITY;
  }
  const float peak = std::ranges::max(scores);
  float sum = 0;
  for (float& score : scores) sum += score = std::exp(score - peak);
  for (float& score : scores) score /= sum;
  return peak + std::log(sum);
}

}  // namespace jazzccg::keys
