// How a whole tune is cut into stretches that a model can parse, and how their trees are joined.
#pragma once

#include <functional>

#include "jazzccg/analysis.hpp"
#include "models/tree/stretch.hpp"
#include "music/heads.hpp"

namespace jazzccg::tree {

struct Arc {
  int head = no_head;
  double probability = 1;
};

/// A tune's sounding chords.
struct Leaves {
  int chord_count = 0;
  std::vector<Leaf> body;
  /// What follows the last tonic of a tune that does not end at rest, and then that tonic once more.
  std::vector<Leaf> turnaround;
};

/// `cadences` is the tune's analysis by that method.
Leaves leaves_of(const Tune& tune, const Analysis& cadences);

/// Gives each leaf of a stretch its head there.
using StretchParser = std::function<std::vector<Arc>(Stretch)>;

/// An arc for each chord of the tune. A no-chord hangs from its neighbour.
std::vector<Arc> parse_by_sections(const Leaves& leaves, const StretchParser& parse);

}  // namespace jazzccg::tree
