#pragma once

#include <span>
#include <utility>

#include "eval/metrics.hpp"

namespace jazzccg {

// Both take one tally for each tune, and use a fixed seed.

/// Stratified shuffling: how often swapping two systems' results per tune gives as large a difference.
Accuracy shuffling_p_values(std::span<const Tally> a, std::span<const Tally> b);

/// The middle 95% of the F scores of treebanks drawn from this one with replacement.
std::pair<double, double> bootstrap_interval(std::span<const Tally> tunes);

}  // namespace jazzccg
