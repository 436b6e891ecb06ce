#pragma once

#include "jazzccg/model.hpp"

namespace jazzccg {

/// `parsers`, with the built-in model's weights for `polyphonic` and its record of them.
Model with_builtin_score_weights(const Model& parsers);

}  // namespace jazzccg
