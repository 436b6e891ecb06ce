#pragma once

#include <string_view>
#include <vector>

#include "analysis/harmony.hpp"
#include "jazzccg/analysis.hpp"

namespace jazzccg::analysis::segmentation {

/// A top-level analysis element: a chord, or a group within which the key cannot change.
struct Element {
  int first = 0;  ///< Harmonies, inclusive. The last one gives the element its standing.
  int last = 0;
  double bars = 0;
  std::vector<Key> implied_keys;  ///< Only a turnaround has any.

  bool is_turnaround() const { return !implied_keys.empty(); }
};

/// What the structure says of one chord, whatever the key.
struct Marks {
  std::string_view part;  ///< Its part in a larger element, if it does not head it.
  std::optional<int> resolves_to;
  std::optional<int> related_to;
};

struct Structure {
  std::vector<Element> elements;
  std::vector<Marks> marks;  ///< One for each harmony.
  std::vector<Pattern> patterns;
};

/// Choi's four passes: turnarounds, related IIm7s, extended dominants and interpolated dominants.
Structure find_structure(Harmonies harmonies);

}  // namespace jazzccg::analysis::segmentation
