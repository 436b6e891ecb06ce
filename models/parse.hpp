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

struct LikelySchema {
  std::string name;
  double probability = 0;
};

/// The schemas that the log-linear parser can give a chord, likeliest first.
std::vector<LikelySchema> likely_schemas(const ModelParts& model, const Tune& tune,
                                         const ParseOptions& options, int chord);

}  // namespace jazzccg
