#include "eval/significance.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <random>

namespace jazzccg {
namespace {

Accuracy gap_between(const Tally& a, const Tally& b) {
  const Accuracy first = accuracy_of(a);
  const Accuracy second = accuracy_of(b);
  return {std::abs(first.precision - second.precision), std::abs(first.recall - second.recall),
          std::abs(first.f - second.f)};
}

}  // namespace

Accuracy shuffling_p_values(std::span<const Tally> a, std::span<const Tally> b) {
  constexpr int shuffles = 100'000;
  constexpr double rounding = 1e-9;
  // For each group of eight tunes, what each of the 256 ways to swap them moves from b to a.
  std::vector<std::array<Tally, 256>> swaps((a.size() + 7) / 8);
  Tally total_a;
  Tally total_b;
  for (std::size_t tune = 0; tune < a.size(); ++tune) {
    total_a += a[tune];
    total_b += b[tune];
    for (unsigned way = 0; way < 256; ++way) {
      if ((way >> tune % 8 & 1U) != 0) swaps[tune / 8][way] += b[tune] - a[tune];
    }
  }
  const Accuracy observed = gap_between(total_a, total_b);
  std::mt19937_64 random(2014);
  Accuracy as_large{1, 1, 1};
  for (int shuffle = 0; shuffle < shuffles; ++shuffle) {
    Tally moved;
    for (const auto& group : swaps) moved += group[random() % 256];
    const Accuracy gap = gap_between(Tally(total_a) += moved, total_b - moved);
    if (gap.precision >= observed.precision - rounding) ++as_large.precision;
    if (gap.recall >= observed.recall - rounding) ++as_large.recall;
    if (gap.f >= observed.f - rounding) ++as_large.f;
  }
  return {as_large.precision / (shuffles + 1), as_large.recall / (shuffles + 1), as_large.f / (shuffles + 1)};
}

std::pair<double, double> bootstrap_interval(std::span<const Tally> tunes) {
  constexpr int samples = 10'000;
  std::mt19937_64 random(2014);
  std::vector<double> scores(samples);
  for (double& score : scores) {
    Tally total;
    for (std::size_t draw = 0; draw < tunes.size(); ++draw) total += tunes[random() % tunes.size()];
    score = accuracy_of(total).f;
  }
  std::sort(scores.begin(), scores.end());
  return {scores[samples / 40], scores[samples - 1 - samples / 40]};
}

}  // namespace jazzccg
