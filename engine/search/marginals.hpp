#pragma once

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "engine/search/chain.hpp"

namespace jazzccg {

/// Forward-backward on a chain: a path's probability is in proportion to the exponential of its score.
/// It is a work area, and may be used for one chain after another.
class Marginals {
 public:
  /// Returns the log of the sum over all paths, or minus infinity without one.
  double sum_paths(int length, const auto& columns) {
    cells_.clear();
    scales_.clear();
    double log_total = 0;
    double product = 1;
    for (int column = 0; column < length; ++column) {
      const double scale = column == 0 ? 1 : scales_.back();
      double sum = 0;
      columns(column, [&](auto own, auto arcs) {
        double reach = column == 0 ? 1 : 0;
        if (column > 0) {
          const Cell* before = cells_[column - 1];
          arcs([&](int from, auto... terms) { reach += before[from].forward * factor_of((... + terms)); });
        }
        reach *= scale * factor_of(own);
        cells_.add({reach});
        sum += reach;
      });
      cells_.end_column();
      if (!(sum > 0)) return impossible<double>;
      scales_.push_back(1 / sum);
      product *= sum;
      if (product < 1e-100 || product > 1e100) log_total += std::log(std::exchange(product, 1));
    }
    return log_total + std::log(product);
  }

  /// After a `sum_paths` that found a path. Calls `visit(column, from, to, probability)` for each arc.
  void go_back(const auto& columns, auto visit) {
    const int last = cells_.length() - 1;
    for (int state = 0; state < cells_.states(last); ++state) cells_[last][state].backward = scales_[last];
    for (int column = last; column > 0; --column) {
      Cell* before = cells_[column - 1];
      const Cell* here = cells_[column];
      const double scale = scales_[column - 1];
      int to = 0;
      columns(column, [&](auto own, auto arcs) {
        const double onward = here[to].backward * scale * factor_of(own);
        arcs([&](int from, auto... terms) {
          const double through = onward * factor_of((... + terms));
          before[from].backward += through;
          visit(column, from, to, before[from].forward * through);
        });
        ++to;
      });
    }
  }
  void go_back(const auto& columns) {
    go_back(columns, [](int, int, int, double) {});
  }

  /// After `go_back`.
  double probability(int column, int state) const {
    return cells_[column][state].forward * cells_[column][state].backward;
  }

 private:
  struct Cell {
    double forward = 0;
    double backward = 0;
  };

  ByState<Cell> cells_;
  std::vector<double> scales_;  ///< One over the sum of each column, which keeps the next in range.
};

}  // namespace jazzccg
