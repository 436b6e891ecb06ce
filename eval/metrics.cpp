#include "eval/metrics.hpp"

#include <algorithm>
#include <iterator>
#include <tuple>
#include <utility>

namespace jazzccg {
namespace {

std::vector<Step> steps_of(const Path& path) {
  std::vector<Step> steps;
  steps.reserve(path.size());
  for (std::size_t point = 0; point < path.size(); ++point) {
    steps.push_back(point == 0 ? place_in_block(path[0].pitch_class()) : path[point] - path[point - 1]);
  }
  return steps;
}

/// A point's first chord, its function, and its pitch class or the first chord of its resolution.
using Dependency = std::tuple<int, Function, int>;

std::vector<Dependency> dependencies_of(const Path& path) {
  std::vector<Dependency> arcs;
  for (const Point& point : path) {
    const int head = point.resolves_to ? path[*point.resolves_to].chord : -1;
    arcs.emplace_back(point.chord, point.function,
                      point.function == Function::tonic ? point.pitch_class().number() : head);
  }
  std::sort(arcs.begin(), arcs.end());
  return arcs;
}

Tally tally_of(double credit, const Path& predicted, const Path& gold) {
  return {credit, static_cast<double>(predicted.size()), static_cast<double>(gold.size())};
}

}  // namespace

Accuracy accuracy_of(const Tally& tally) {
  const auto percent = [&](double whole) { return whole > 0 ? 100 * tally.credit / whole : 0; };
  return {percent(tally.predicted), percent(tally.gold), percent((tally.predicted + tally.gold) / 2)};
}

Tally tsed(const Path& predicted, const Path& gold) {
  /// In halves.
  struct Alignment {
    int cost = 0;
    int credit = 0;
  };
  const std::vector<Step> predicted_steps = steps_of(predicted);
  const std::vector<Step> gold_steps = steps_of(gold);
  std::vector<Alignment> row(gold.size() + 1);
  for (std::size_t right = 0; right < row.size(); ++right) row[right].cost = 2 * static_cast<int>(right);
  for (std::size_t guess = 0; guess < predicted.size(); ++guess) {
    Alignment diagonal = row[0];
    row[0].cost += 2;
    for (std::size_t right = 0; right < gold.size(); ++right) {
      const int matches = static_cast<int>(predicted_steps[guess] == gold_steps[right]) +
                          static_cast<int>(predicted[guess].function == gold[right].function);
      // The first of equals wins: drop a predicted point, drop a gold point, pair them.
      const Alignment best = std::min({Alignment{row[right + 1].cost + 2, row[right + 1].credit},
                                       Alignment{row[right].cost + 2, row[right].credit},
                                       Alignment{diagonal.cost + 2 - matches, diagonal.credit + matches}},
                                      [](const Alignment& a, const Alignment& b) { return a.cost < b.cost; });
      diagonal = std::exchange(row[right + 1], best);
    }
  }
  return tally_of(row.back().credit / 2.0, predicted, gold);
}

Tally recovered_dependencies(const Path& predicted, const Path& gold) {
  const std::vector<Dependency> ours = dependencies_of(predicted);
  const std::vector<Dependency> theirs = dependencies_of(gold);
  std::vector<Dependency> shared;
  std::set_intersection(ours.begin(), ours.end(), theirs.begin(), theirs.end(), std::back_inserter(shared));
  return tally_of(static_cast<double>(shared.size()), predicted, gold);
}

}  // namespace jazzccg
