#pragma once

#include <span>

#include "jazzccg/model.hpp"

namespace jazzccg::polyphonic::pop {

/// `with_chords` in the pop style.
Tune lead_sheet(Tune tune, std::span<const float> learnt);

std::span<const float> weights_of(const Model& model);

}  // namespace jazzccg::polyphonic::pop
