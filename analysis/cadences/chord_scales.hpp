#pragma once

#include "analysis/cadences/usage.hpp"
#include "jazzccg/analysis.hpp"

namespace jazzccg::analysis::cadences {

/// The scale of a chord that is part of the harmony `i`.
Scale chord_scale(const Chord& chord, const Progression& progression, int i, Usage usage, Key key,
                  Modality mode);

}  // namespace jazzccg::analysis::cadences
