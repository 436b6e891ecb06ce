#include "eval/folds.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <random>

namespace jazzccg {

std::vector<std::optional<std::uint64_t>> seeds_of(const FoldOptions& options) {
  if (options.repeats < 1) throw Error("cross-validation needs at least one run");
  if (options.repeats == 1) return {options.seed};
  std::vector<std::optional<std::uint64_t>> seeds(options.repeats);
  for (int run = 0; run < options.repeats; ++run) seeds[run] = options.seed.value_or(1) + run;
  return seeds;
}

std::vector<int> assign_folds(std::size_t count, int folds, std::optional<std::uint64_t> seed) {
  const int items = static_cast<int>(count);
  if (folds < 2) throw Error("cross-validation needs at least 2 folds");
  if (folds > items) throw Error(fmt::format("there are more folds ({}) than tunes ({})", folds, items));
  std::vector<int> fold_of(count);
  for (int item = 0; item < items; ++item)
    fold_of[item] = seed ? item % folds : std::min(item / (items / folds), folds - 1);
  // std::shuffle differs between standard libraries, and a seed must mean the same folds everywhere.
  std::mt19937_64 random(seed.value_or(0));
  for (std::size_t left = count; seed && left > 1; --left)
    std::swap(fold_of[left - 1], fold_of[random() % left]);
  return fold_of;
}

}  // namespace jazzccg
