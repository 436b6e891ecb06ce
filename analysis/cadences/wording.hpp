#pragma once

#include "analysis/cadences/usage.hpp"
#include "jazzccg/analysis.hpp"

namespace jazzccg::analysis::cadences {

/// Writes a chord's numeral, function, category, links and explanation. `reading` has its key already.
void describe(const Progression& progression, const Usages& usages, int i, Modality mode,
              ChordAnalysis& reading);

}  // namespace jazzccg::analysis::cadences
