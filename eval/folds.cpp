#include "eval/folds.hpp"

#include <fmt/core.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <atomic>
#include <map>
#include <random>

#include "jazzccg/stop.hpp"

namespace jazzccg {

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

Folds::Folds(std::size_t items) : runs{std::vector<int>(items)} {}

Folds::Folds(std::size_t items, const FoldOptions& options, std::span<const std::string> groups)
    : count(options.folds) {
  if (options.repeats < 1) throw Error("cross-validation needs at least one run");
  std::map<std::string_view, std::size_t> numbers;
  for (const std::string& group : groups) numbers.emplace(group, numbers.size());
  for (int run = 0; run < options.repeats; ++run) {
    const auto seed = options.repeats == 1 ? options.seed : options.seed.value_or(1) + run;
    if (seed) seeds.push_back(*seed);
    const std::vector<int> fold_of = assign_folds(groups.empty() ? items : numbers.size(), count, seed);
    runs.emplace_back();
    for (std::size_t item = 0; item < items; ++item)
      runs.back().push_back(fold_of[groups.empty() ? item : numbers[groups[item]]]);
  }
}

void Folds::for_each(const std::function<void(const Split&)>& visit, const Progress& progress) const {
  const int per_run = std::max(count, 1);
  const int splits = static_cast<int>(runs.size()) * per_run;
  std::atomic<int> done = 0;
  tbb::parallel_for(0, splits, [&, flag = StopWhen::flag()](int index) {
    const StopWhen stop(flag);
    StopWhen::check();
    Split split{index / per_run, index % per_run};
    for (int item = 0; item < std::ssize(runs[split.run]); ++item)
      (runs[split.run][item] == split.fold ? split.held_out : split.seen).push_back(item);
    visit(split);
    if (progress) progress(fmt::format("{} of {} folds done", ++done, splits));
  });
}

}  // namespace jazzccg
