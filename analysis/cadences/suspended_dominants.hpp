#pragma once

#include "analysis/harmony.hpp"

namespace jazzccg::analysis::cadences {

/// Turns a IV or a II over the fifth degree, such as F/G or Dm7/G, into the G7sus that it sounds as.
/// `harmonies` are not yet merged.
void hear_suspended_dominants(const Tune& tune, std::span<Harmony> harmonies);

}  // namespace jazzccg::analysis::cadences
