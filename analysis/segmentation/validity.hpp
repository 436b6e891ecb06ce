#pragma once

#include <array>
#include <limits>
#include <span>
#include <tuple>
#include <vector>

#include "analysis/segmentation/categories.hpp"

namespace jazzccg::analysis::segmentation {

/// The standing of every element in every key, by `index_of`.
using StandingGrid = std::array<std::vector<Standing>, key_count>;

StandingGrid categorize(std::span<const Element> elements, Harmonies harmonies);

/// Which of the four validity conditions a segment breaks.
struct Faults {
  bool no_root = false;
  bool ends_on_dominant = false;
  int unknown_elements = 0;
  bool hides_modulation = false;

  int total() const {
    return int{no_root} + int{ends_on_dominant} + unknown_elements + int{hides_modulation};
  }
};

/// Judges any segment in one key, in constant time.
class SegmentJudge {
 public:
  SegmentJudge(std::span<const Element> elements, Harmonies harmonies, const StandingGrid& grid, Key key);

  Faults faults(int first, int last) const {
    return {at_[last].latest_root < first, at_[last].dominant,
            at_[last + 1].unknown_before - at_[first].unknown_before,
            first < at_[last].earliest_first || last > at_[first].latest_last};
  }
  /// Two segments that reach `last` with one outlook gain and lose the same faults as they grow.
  std::tuple<bool, int, int> outlook(int first, int last) const {
    const bool hides_for_good = first < at_[last].wall || at_[first].latest_last <= last;
    return {at_[last].latest_root < first, hides_for_good ? -1 : at_[first].earliest_first,
            hides_for_good ? -1 : at_[first].latest_last};
  }
  /// The sum of table 1's costs.
  int cost(int first, int last) const { return at_[last + 1].cost_before - at_[first].cost_before; }

 private:
  struct Position {
    int cost_before = 0;
    int unknown_before = 0;
    int latest_root = -1;
    bool dominant = false;
    int earliest_first = 0;  ///< Of a segment that ends here and hides no modulation.
    int latest_last = std::numeric_limits<int>::max();  ///< Of such a segment that starts here.
    int wall = 0;  ///< No such segment that ends later starts before this.
  };

  void add_modulation(int first, int last, bool anywhere);

  std::vector<Position> at_;  ///< For each element, and one past the end.
};

}  // namespace jazzccg::analysis::segmentation
