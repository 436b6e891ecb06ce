#pragma once

#include "jazzccg/analysis.hpp"
#include "render/draw/drawing.hpp"

namespace jazzccg::draw {

inline constexpr std::string_view head_tree_guide =
    "Each chord's stem rises until it joins the stem of its head, so the tallest stem is the root. A heavy "
    "branch prolongs its head, and a thin one prepares it. A dashed branch is doubtful.";

/// The tree of the `tree` method above its chords. One that is too wide for a page comes as an outline, in
/// which a chord stands for some bars, and then a panel for each such passage. All strokes are level or
/// plumb.
Drawings head_trees(const Tune& tune, const Analysis& analysis);

}  // namespace jazzccg::draw
