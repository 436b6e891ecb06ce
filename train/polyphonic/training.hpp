#pragma once

#include "jazzccg/scores.hpp"
#include "models/model_data.hpp"

namespace jazzccg {

/// Adds the weights of each style that the scores have to `data`, with a record of them.
void train_polyphonic(const std::vector<AnalysedScore>& scores, const TrainOptions& options, ModelData& data);

}  // namespace jazzccg
