#pragma once

#include <string_view>

#include "analysis/segmentation/structure.hpp"

namespace jazzccg::analysis::segmentation {

/// The rows of Choi's table 1, cheapest first, and a turnaround in a key that it implies.
enum class Category : std::uint8_t {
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

Category category_of(const Harmony& chord, Tonality key);
Category category_of(const Element& element, Harmonies harmonies, Tonality key);

std::string_view name_of(Category category);

/// From -6 for a root to 0. An unknown chord costs nothing here, since it makes its segment invalid.
constexpr int cost_of(Category category) {
  return category < Category::blues ? static_cast<int>(category) - 6 : 0;
}

/// The paper's set DOM.
constexpr bool is_dominant(Category category) {
  return category >= Category::primary_dominant && category <= Category::substitute_secondary_dominant;
}

}  // namespace jazzccg::analysis::segmentation
