#pragma once

#include <span>

#include "analysis/polyphonic/features.hpp"

namespace jazzccg::polyphonic {

/// One layer for each window, for a search with these weights. Without `figures` they are those of release 1.
std::vector<Layer> layers_of(const Texture& texture, std::span<const Figuration> figures,
                             std::span<const float> learnt);

/// The same with the features themselves. `required` has a node for each window that its layer must hold.
std::vector<Layer> layers_to_learn(const Texture& texture, std::span<const Figuration> figures,
                                   std::span<const KeyedChord> required);

/// Gives each layer its place in the phrase and the notes that speak for its key.
void add_key_cues(const std::vector<Window>& windows, std::vector<Layer>& layers);

/// Adds what the passage, its cadences and its held basses say of the key.
void add_wider_key_cues(const Texture& texture, std::span<const Figuration> figures,
                        std::vector<Layer>& layers);

}  // namespace jazzccg::polyphonic
