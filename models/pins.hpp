#pragma once

#include <span>
#include <vector>

#include "jazzccg/parse.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg {

/// The pin that fixes each chord's key and schema, or null.
struct PinnedChords {
  /// Throws for a pin that lies outside the tune, or that contradicts another.
  PinnedChords(const Tune& tune, std::span<const Pin> pins);

  std::vector<const Pin*> keys;
  std::vector<const Pin*> schemas;
};

Error pin_error(const Pin& pin, const Tune& tune, std::string_view cause);

}  // namespace jazzccg
