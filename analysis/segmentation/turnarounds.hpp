#pragma once

#include <vector>

#include "analysis/harmony.hpp"

namespace jazzccg::analysis::segmentation {

inline constexpr int turnaround_length = 4;

/// The keys that the four chords at `first` imply as a turnaround. Empty if the library does not have
/// them, or if they do not fill the last two bars of a four-bar group.
std::vector<Key> turnaround_keys(Harmonies harmonies, int first);

}  // namespace jazzccg::analysis::segmentation
