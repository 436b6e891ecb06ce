#pragma once

#include "jazzccg/analysis.hpp"

// Views index a tune's chords by a result's, so every view checks first that the two go together.
namespace jazzccg {

/// These throw unless the result has one entry for each chord of the tune. A parse may also be empty.
void require_result_of(const Tune& tune, const Parse& parse);
void require_result_of(const Tune& tune, const Analysis& analysis);

}  // namespace jazzccg
