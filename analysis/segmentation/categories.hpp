#pragma once

#include <string_view>

#include "analysis/segmentation/structure.hpp"

namespace jazzccg::analysis::segmentation {

/// A chord's standing in a key, which Choi calls its category:
/// the rows of Choi's table 1, cheapest first, and a turnaround in a key that it implies.
enum class Standing : std::uint8_t {
  root,
  diatonic,
  primary_dominant,
  substitute_primary_dominant,
  secondary_dominant,
  substitute_secondary_dominant,
  blues,
  modal_interchange,
  diminished,
  turnaround,
  unknown,
};

Standing standing_of(const Harmony& chord, Key key);
Standing standing_of(const Element& element, Harmonies harmonies, Key key);

std::string_view name_of(Standing standing);

/// From -6 for a root to 0. An unknown chord costs nothing here, since it makes its segment invalid.
constexpr int cost_of(Standing standing) {
  return standing < Standing::blues ? static_cast<int>(standing) - 6 : 0;
}

/// The paper's set DOM.
constexpr bool is_dominant(Standing standing) {
  return standing >= Standing::primary_dominant && standing <= Standing::substitute_secondary_dominant;
}

}  // namespace jazzccg::analysis::segmentation
