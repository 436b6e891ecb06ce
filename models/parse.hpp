#pragma once

#include <optional>
#include <vector>

#include "models/parts.hpp"

namespace jazzccg {

/// What an analysis of the keys tells the log-linear parser.
struct KeyAdvice {
  std::optional<Key> home;
  std::vector<int> dominants;  ///< Chords that are not tonics.
};

/// `Model::parse`, with advice.
Parse parse_tune(const ModelParts& model, const Tune& tune, const ParseOptions& options,
                 const KeyAdvice& advice = {});

}  // namespace jazzccg
