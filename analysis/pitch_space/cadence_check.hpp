#pragma once

#include <vector>

#include "analysis/harmony.hpp"

namespace jazzccg::analysis::pitch_space {

/// Arn's feedback loop. Cuts the tune after each tonic, and moves a phrase that does not close with a
/// dominant or subdominant and a tonic to the relative key. Returns the last chords of the phrases that
/// close in neither key, and which therefore keep their reading.
std::vector<int> check_cadences(Harmonies harmonies, std::vector<Key>& keys);

}  // namespace jazzccg::analysis::pitch_space
