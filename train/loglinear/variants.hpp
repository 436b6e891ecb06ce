#pragma once

#include <span>
#include <vector>

#include "train/gold.hpp"

namespace jazzccg {

// Treebanks tend to end at home, to write a held chord once and to give every length. Real charts do not.
// These make the missing kinds of example without looking at any held-out tune.

/// For each tune that allows it, a version that ends on an open cadence.
std::vector<Example> open_ended_variants(const Lexicon& lexicon, std::span<const Example> examples);

/// The examples, then versions in which some dominants do not resolve.
std::vector<Example> with_unresolved_variants(const Lexicon& lexicon, std::span<const Example> examples);

/// The examples, then open-ended ones, ones with a chord in each bar,
/// untimed ones, and the idioms.
std::vector<Example> with_variants(const Lexicon& lexicon, std::span<const Example> examples);

}  // namespace jazzccg
