#pragma once

#include <vector>

#include "analysis/pitch_space/distance.hpp"

namespace jazzccg::analysis::pitch_space {

/// The keys on the shortest path through the readings of every chord. With `home`, the path sets out
/// from that key's tonic.
std::vector<Key> shortest_path(Harmonies harmonies, const Space& space, const std::optional<Key>& home);

}  // namespace jazzccg::analysis::pitch_space
