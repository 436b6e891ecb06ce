#include "analysis/window/key_detection.hpp"

#include <algorithm>

namespace jazzccg::analysis::window {
namespace {

/// By the semitones from the tonic up to the root.
const KeyWeights& weights_by_degree(const Harmony& chord) {
  static constexpr KeyWeights major = {5, 1, 1, 2, 1, 3, 0, 5, 2, 1, 2, 1};
  static constexpr KeyWeights minor = {5, 0, 3, 0, 2, 3, 0, 2, 0, 3, 0, 0};
  static constexpr KeyWeights dominant = {1, 0, 1, 1, 1, 1, 0, 5, 0, 1, 1, 1};
  static constexpr KeyWeights diminished = {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 3};
  if (chord.is_major()) return major;
  if (chord.is_minor()) return minor;
  return chord.is_dominant() ? dominant : diminished;
}

void add_weights(KeyWeights& sums, const Harmony& chord, int sign) {
  const KeyWeights& weights = weights_by_degree(chord);
  for (int degree = 0; degree < 12; ++degree)
    sums[(chord.root - Interval(degree)).number()] += sign * weights[degree];
}

/// In a draw `current` wins, or else the first key that falling fifths reach from it.
PitchClass heaviest_key(const KeyWeights& weights, PitchClass current) {
  PitchClass best = current;
  for (int fifths = 1; fifths < 12; ++fifths) {
    const PitchClass key = current + Interval(5 * fifths);
    if (weights[key.number()] > weights[best.number()]) best = key;
  }
  return best;
}

}  // namespace

std::vector<KeyWeights> window_weights(Harmonies harmonies, int window_size) {
  std::vector<KeyWeights> windows;
  KeyWeights sums{};
  for (int i = 0; i < count(harmonies); ++i) {
    add_weights(sums, harmonies[i], 1);
    if (i >= window_size) add_weights(sums, harmonies[i - window_size], -1);
    if (i + 1 >= std::min(window_size, count(harmonies))) windows.push_back(sums);
  }
  return windows;
}

std::vector<Key> detect_keys(Harmonies harmonies, int window_size, PitchClass favoured) {
  const std::vector<KeyWeights> windows = window_weights(harmonies, window_size);
  std::vector<PitchClass> winners;
  winners.reserve(windows.size());
  for (const KeyWeights& weights : windows) {
    winners.push_back(heaviest_key(weights, winners.empty() ? favoured : winners.back()));
  }
  for (int w = count(windows) - 2; w >= 0; --w) {
    if (windows[w][winners[w + 1].number()] == windows[w][winners[w].number()]) winners[w] = winners[w + 1];
  }
  const int middle = (window_size - 1) / 2;
  std::vector<Key> keys;
  keys.reserve(harmonies.size());
  for (int i = 0; i < count(harmonies); ++i) {
    keys.push_back(key_on(winners[std::clamp(i - middle, 0, count(winners) - 1)], Mode::unknown));
  }
  return keys;
}

}  // namespace jazzccg::analysis::window
