#pragma once

#include <span>

#include "models/loglinear/score_tables.hpp"

namespace jazzccg {

// Each cell of the score tables is the sum of a few weights, from coarse ones that many cells share to one
// of its own. These functions carry values across that linear map, in both directions.

int weight_count(const Moves& moves);

/// The tables of these weights, with the illegal depths masked.
ScoreTables tables_of(const Moves& moves, std::span<const float> weights);

/// Adds each cell's count to the weights that make up the cell.
void add_counts_to_weights(const Moves& moves, const ScoreTables& counts, std::span<float> weights);

}  // namespace jazzccg
