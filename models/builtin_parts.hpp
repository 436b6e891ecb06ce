#pragma once

#include "models/model_data.hpp"

namespace jazzccg {

/// The tables of models/builtin.model, in place. The build writes this function.
ModelData builtin_model_data();

/// Takes from the built-in model each part that `data` lacks, and says so in the training record.
ModelData with_builtin_parts(ModelData data);

}  // namespace jazzccg
