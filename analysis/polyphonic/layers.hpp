#pragma once

#include <span>

#include "analysis/polyphonic/features.hpp"

namespace jazzccg::polyphonic {

/// One layer for each window. For training, `required` has a node for each window that its layer must hold.
std::vector<Layer> layers_of(const Texture& texture, std::span<const KeyedChord> required = {});

/// Gives each layer its place in the phrase and the notes that speak for its key.
void add_key_cues(const std::vector<Window>& windows, std::vector<Layer>& layers);

}  // namespace jazzccg::polyphonic
