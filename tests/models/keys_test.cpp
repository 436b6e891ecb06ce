#include <gtest/gtest.h>

#include <random>

#include "models/keys/local.hpp"

namespace jazzccg::keys {
namespace {

TEST(KeyChain, ItsGradientIsTheSlopeOfTheLogProbability) {
  std::mt19937 random(13);
  const auto any = [&] { return static_cast<float>(random() % 200) / 100 - 1; };
  const auto any_cue = [&] {
    return Cue{static_cast<std::uint16_t>(random() % 8), static_cast<std::uint8_t>(random() % 12), any()};
  };
  std::vector<float> weights(local_weights.size());
  std::ranges::generate(weights, any);
  LocalEvidence evidence{std::vector<ChordEvidence>(4), {0.4F, 0.3F, 0.2F, 0.1F}};
  for (ChordEvidence& chord : evidence.chords) {
    std::ranges::generate(chord.costs, any);
    std::ranges::generate(chord.foreign_run, any);
    std::ranges::generate(chord.cues, any_cue);
    std::ranges::generate(chord.entry, any_cue);
    std::ranges::generate(chord.exit, any_cue);
    chord.bars = 2;
  }
  const std::vector<KeySet> labels = {1U << 3, 1U << 3 | 1U << 15, any_key, 1U << 20};
  KeyChain chain;
  const auto log_probability = [&] {
    chain.score(evidence, weights);
    chain.set_home(17);
    return chain.sum(labels) - chain.sum({});
  };
  log_probability();
  std::vector<float> gradient(weights.size());
  chain.add_gradient(labels, gradient);
  for (int index = 0; index < local_weights.cues(8, 0); index += index < styled_weights.size() ? 1 : 7) {
    weights[index] += 0.01F;
    const double above = log_probability();
    weights[index] -= 0.02F;
    EXPECT_NEAR(gradient[index], (above - log_probability()) / 0.02, 0.01) << index;
    weights[index] += 0.01F;
  }
}

}  // namespace

}  // namespace jazzccg::keys
