#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "jazzccg/model.hpp"

namespace jazzccg {

/// Hears how long work is getting on. It may be called from any thread.
using Progress = std::function<void(std::string_view)>;

struct TrainOptions {
  std::filesystem::path lexicon;  ///< A TOML file; empty for the jazz lexicon.
  double l2 = 10;                 ///< The log-linear loss has l2 / 2 times the sum of squared weights.
  double margin = 3.5;            ///< The softmax margin: the cost of one wrong chord.
  int iterations = 60;            ///< The most steps that the optimiser takes.
  std::string credit;             ///< The source of the scores and trees, for the model to record.
  Progress progress;
};

/// Trains every parser. The same input gives the same model. Throws if an annotation has no derivation.
Model train(const std::vector<Tune>& treebank, const TrainOptions& options = {});

}  // namespace jazzccg
