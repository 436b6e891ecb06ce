#pragma once

#include <vector>

#include "analysis/cadences/usage.hpp"
#include "models/pins.hpp"

namespace jazzccg::analysis::cadences {

/// A tune and its parse as `cadences` hears them, before any key is known. At least one chord must sound.
struct Hearing {
  Hearing(const Tune& tune, const Parse& parse);
  Hearing(const Hearing&) = delete;
  Hearing& operator=(const Hearing&) = delete;

  PinnedChords pinned;
  std::vector<Harmony> harmonies;
  Progression progression;
  Usages usages;
};

}  // namespace jazzccg::analysis::cadences
