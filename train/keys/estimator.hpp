#pragma once

#include <vector>

#include "jazzccg/labelled.hpp"
#include "models/model_data.hpp"
#include "train/keys/lessons.hpp"
#include "train/keys/rules.hpp"

namespace jazzccg::keys {

/// The same lessons give the same weights, rounded as in a model file.
LearntKeys estimate_weights(std::vector<const Lesson*> lessons);

/// Adds the key model and its record to `data`. `parser` reads the tunes.
void train_keys(const LabelledData& labelled, const Model& parser, const TrainOptions& options,
                ModelData& data);

}  // namespace jazzccg::keys
