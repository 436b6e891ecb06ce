#pragma once

#include <vector>

#include "corpus/form/expand.hpp"

namespace jazzccg {

/// Bars are indexes, and `last` is inclusive.
struct Ending {
  Passes passes = 0;
  int first = 0;
  int last = 0;
  bool goes_back = false;
};

struct Repeat {
  int first = 0;
  int last = 0;   ///< The bar of its first closing sign.
  int times = 0;  ///< 0 if not stated.
  std::vector<Ending> endings;
};

/// The repeat signs and endings of a chart, matched up.
struct RepeatPlan {
  std::vector<Repeat> repeats;
  std::vector<int> closed_at;    ///< For each bar, the repeat that may go back after it, or -1.
  std::vector<int> branches_at;  ///< For each bar, the repeat whose first ending starts there, or -1.
  std::vector<int> lies_in;      ///< For each bar, the innermost repeat around it, or -1.
};

RepeatPlan plan_repeats(std::span<const FormMarks> bars,
                        const std::function<void(int, std::string_view)>& guess);

}  // namespace jazzccg
