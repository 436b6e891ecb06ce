#pragma once

#include <vector>

#include "jazzccg/evaluate.hpp"

namespace jazzccg {

/// The seed of each run; none for the paper's folds.
std::vector<std::optional<std::uint64_t>> seeds_of(const FoldOptions& options);

/// The fold of each of `count` items. Throws if there are too few of them.
std::vector<int> assign_folds(std::size_t count, int folds, std::optional<std::uint64_t> seed);

}  // namespace jazzccg
