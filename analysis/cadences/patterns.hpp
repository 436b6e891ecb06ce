#pragma once

#include <vector>

#include "analysis/cadences/usage.hpp"
#include "jazzccg/analysis.hpp"

namespace jazzccg::analysis::cadences {

/// The named progressions in chords that have been described.
std::vector<Pattern> find_patterns(const Progression& progression, const Usages& usages,
                                   const std::vector<ChordAnalysis>& readings);

}  // namespace jazzccg::analysis::cadences
