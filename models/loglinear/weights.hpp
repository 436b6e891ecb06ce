#pragma once

#include <span>

#include "models/loglinear/score_tables.hpp"

namespace jazzccg {

// Each cell of the score tables is the sum of a few weights, from coarse ones that many cells share to one
// of its own. These functions carry values across that linear map, in both directions.

int weight_count(const Moves& moves, const ScoreTables& tables);

/// Fills new tables from the weights, and masks the illegal depths.
void add_weights_to_tables(const Moves& moves, std::span<const float> weights, ScoreTables& tables);

/// Adds each cell's count to the weights that make up the cell.
void add_counts_to_weights(const Moves& moves, const ScoreTables& counts, std::span<float> weights);

}  // namespace jazzccg
