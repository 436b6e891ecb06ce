#pragma once

#include <vector>

#include "analysis/segmentation/validity.hpp"

namespace jazzccg::analysis::segmentation {

/// Elements from `first` to `last`, inclusive.
struct KeyedSpan {
  Key key;
  int first = 0;
  int last = 0;
  Faults faults;
};

/// The segmentation with the fewest faults, then the fewest modulations, then the least cost. Where a
/// valid segmentation exists, this is Choi's. Ties go to `favoured` and the keys near it.
std::vector<KeyedSpan> optimal_segmentation(std::span<const Element> elements, Harmonies harmonies,
                                            Key favoured);

}  // namespace jazzccg::analysis::segmentation
