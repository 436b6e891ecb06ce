#pragma once

#include <vector>

#include "base/json/document.hpp"

namespace jazzccg {

/// The `head` of each chord, unchecked. Throws if a chord has none, not even null.
std::vector<int> read_json_heads(simdjson::dom::array chords);

}  // namespace jazzccg
