#pragma once

#include <vector>

#include "analysis/cadences/usage.hpp"

namespace jazzccg::analysis::cadences {

/// The telling places of a tune.
enum class Telling : std::uint8_t { first_chord, first_rest, last_rest, last_cadence, period_end };

/// A chord that speaks for the key whose tonic it is.
struct Witness {
  Telling place;
  int chord;
  double weight = 1;
};

std::vector<Witness> witnesses(const Progression& progression, const Usages& usages);

}  // namespace jazzccg::analysis::cadences
