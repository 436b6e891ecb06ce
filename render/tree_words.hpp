#pragma once

#include <string>

#include "jazzccg/analysis.hpp"

// How the views put a tree into words.
namespace jazzccg {

/// Below this probability a head is shown as doubtful.
inline constexpr double doubtful_head_below = 0.5;

/// `prepares G7 in bar 4`, or `the root`.
std::string attachment_in_words(const Tune& tune, const Analysis& analysis, int chord);

/// A table of the chords that head the leaves of the analysis's tree: all, unless it is cut to some depth.
std::string tree_table(const Tune& tune, const Analysis& analysis);

}  // namespace jazzccg
