#pragma once

#include <span>

#include "jazzccg/scores.hpp"

namespace jazzccg::polyphonic {

/// `with_chords` for a score. Without learnt weights, the paper's are used.
Tune harmonised(Tune tune, std::span<const float> learnt);

std::span<const float> weights_of(const Model& model);

}  // namespace jazzccg::polyphonic
