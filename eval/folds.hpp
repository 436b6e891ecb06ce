#pragma once

#include <functional>
#include <span>
#include <vector>

#include "jazzccg/evaluate.hpp"

namespace jazzccg {

/// The fold of each of `count` items. Throws if there are too few of them.
std::vector<int> assign_folds(std::size_t count, int folds, std::optional<std::uint64_t> seed);

/// One fold of one run: the items to learn from, and those to be scored.
struct Split {
  int run = 0;
  int fold = 0;
  std::vector<int> seen;
  std::vector<int> held_out;
};

/// The splits of an experiment. In each run, every item is held out once.
struct Folds {
  /// No cross-validation: one split holds out all.
  explicit Folds(std::size_t items);
  /// If `groups` names a group for each item, such as its song, the items of a group share a fold.
  Folds(std::size_t items, const FoldOptions& options, std::span<const std::string> groups = {});

  /// Visits the splits in parallel.
  void for_each(const std::function<void(const Split&)>& visit, const Progress& progress = {}) const;

  int count = 0;  ///< Of the folds in a run; 0 without cross-validation.
  std::vector<std::uint64_t> seeds;
  std::vector<std::vector<int>> runs;  ///< The fold of each item.
};

}  // namespace jazzccg
