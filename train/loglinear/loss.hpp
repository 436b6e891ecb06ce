#pragma once

#include <span>
#include <vector>

#include "models/loglinear/score_tables.hpp"
#include "train/gold.hpp"

namespace jazzccg {

/// Whether no cadence is deeper than the lattice.
bool fits_lattice(const Example& example);

/// The negative conditional log-likelihood of the examples, with a softmax margin: every analysis in the
/// normalising sum has its cost added to its score, so the right one must win by more over worse ones.
class LogLinearLoss {
 public:
  /// Examples that do not fit the lattice are left out.
  LogLinearLoss(const Moves& moves, std::span<const Example> examples, double margin);

  /// Returns the loss, and adds its gradient to `gradient`.
  double operator()(std::span<const float> weights, std::span<float> gradient);

 private:
  struct Item {
    const Example* example;
    std::vector<WordFeatures> features;
  };

  void add_costs(const Example& example);
  void count_errors(const Item& item, ScoreTables& counts);

  const Moves& moves_;
  float margin_;
  std::vector<Item> items_;
  Lattice lattice_;
};

}  // namespace jazzccg
