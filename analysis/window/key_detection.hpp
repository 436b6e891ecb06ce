#pragma once

#include <array>
#include <vector>

#include "analysis/harmony.hpp"

namespace jazzccg::analysis::window {

/// The weight of some chords in each of the twelve keys, by the tonic's pitch class.
using KeyWeights = std::array<int, 12>;

/// One entry for each place of the window. A tune shorter than the window has one.
std::vector<KeyWeights> window_weights(Harmonies harmonies, int window_size);

/// The key of each chord. A key starts at its pivot: the middle chord of the first window that it wins or
/// draws on its way to winning.
std::vector<Key> detect_keys(Harmonies harmonies, int window_size, PitchClass favoured);

}  // namespace jazzccg::analysis::window
