#pragma once

#include <vector>

#include "analysis/window/scale_degrees.hpp"
#include "jazzccg/analysis.hpp"

namespace jazzccg::analysis::window {

/// KeyChord groups that together have one function: the grammar's t, s and d.
struct FunctionGroup {
  std::span<const DegreeGroup> degrees;  ///< One, or the three of I IV I.
  std::optional<Function> function;      ///< Empty for a chord outside the grammar.

  int first() const { return degrees.front().terminals.front().first; }
  int last() const { return degrees.back().terminals.back().last; }
};

std::vector<FunctionGroup> group_by_function(std::span<const DegreeGroup> degrees);

/// Appends the tree of one stretch, or else its largest well-formed pieces, and says whether it was whole.
///
///     TR  -> CTR | CTR TR | CTR DR      DR  -> CDR | CDR DR      SR  -> CSR | CSR SR
///     CTR -> DR t | t                   CDR -> SR d | d          CSR -> s
///
/// The grammar is unambiguous and recurs only to the right, so one scan parses it.
bool parse_regions(std::span<const FunctionGroup> groups, std::vector<TreeNode>& tree);

}  // namespace jazzccg::analysis::window
