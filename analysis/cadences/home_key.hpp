#pragma once

#include "analysis/cadences/usage.hpp"

namespace jazzccg::analysis::cadences {

/// The key that best suits the whole tune, its opening and its close. A `tonic` leaves only the mode open.
Key find_home_key(const Progression& progression, const Usages& usages, std::optional<PitchClass> tonic);

}  // namespace jazzccg::analysis::cadences
