#pragma once

#include <vector>

#include "analysis/cadences/usage.hpp"

namespace jazzccg::analysis::cadences {

struct LocalKeys {
  std::vector<Key> keys;
  /// Each key's share among all keys, when each is weighed by exp(-cost) of the best path through it.
  std::vector<double> confidence;
};

/// The cheapest sequence of keys that sets out from `home` and comes back to it, or to the opening key if
/// the tune leads back to its top.
LocalKeys find_local_keys(const Progression& progression, const Usages& usages, Key home);

}  // namespace jazzccg::analysis::cadences
