// The one search over a row of states. A chain is a length and a function that describes any column:
//
//   [&](int column, auto state) {
//     for (each state of the column)
//       state(its_score, [&](auto arc) { for (each state `from` before it) arc(from, score); });
//   }
//
// States are numbered in the order of those calls, and the arcs of the first column are not asked for. A
// path's score is the sum of its states and arcs. A sparse chain lists only the arcs that it has, and a
// move that is made of two choices is cheapest as two columns.
#pragma once

#include <cmath>
#include <limits>
#include <type_traits>
#include <vector>

namespace jazzccg {

/// The score of what no path may use.
template <class Score>
inline constexpr Score impossible = -std::numeric_limits<Score>::infinity();

/// A score with its exponential, for a chain that is summed too often to take one for each arc.
struct Weight {
  Weight() = default;
  explicit Weight(float log_factor) : score(log_factor), factor(std::exp(log_factor)) {}
  Weight(float log_factor, float exponential) : score(log_factor), factor(exponential) {}

  float score = 0;
  float factor = 1;

  friend Weight operator+(Weight a, Weight b) { return {a.score + b.score, a.factor * b.factor}; }
};

constexpr auto score_of(auto score) { return score; }
inline float score_of(Weight weight) { return weight.score; }
inline double factor_of(double score) { return std::exp(score); }
inline double factor_of(Weight weight) { return weight.factor; }

/// The chain with only the states for which `allowed(column, state)` holds.
auto with_fixed_states(auto columns, auto allowed) {
  return [=](int column, auto state) {
    int number = 0;
    columns(column, [&]<class Own>(Own own, auto arcs) {
      state(allowed(column, number++) ? own : Own(impossible<float>), arcs);
    });
  };
}

/// A value for each state of each column.
template <class Cell>
class ByState {
 public:
  int length() const { return static_cast<int>(starts_.size()) - 1; }
  int states(int column) const { return starts_[column + 1] - starts_[column]; }
  Cell* operator[](int column) { return cells_.data() + starts_[column]; }
  const Cell* operator[](int column) const { return cells_.data() + starts_[column]; }

  void clear() {
    cells_.clear();
    starts_.resize(1);
  }
  void add(Cell cell) { cells_.push_back(cell); }
  void end_column() { starts_.push_back(static_cast<int>(cells_.size())); }

 private:
  std::vector<Cell> cells_;
  std::vector<int> starts_ = {0};
};

}  // namespace jazzccg
