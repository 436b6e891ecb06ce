// The harness for a kind of data whose measures are shares of right answers.
#pragma once

#include "eval/calibration.hpp"
#include "eval/folds.hpp"
#include "jazzccg/labelled.hpp"

namespace jazzccg {

/// A measure is the sum of `right` over the sum of `all`. For a mean over tunes, make `all` 1.
struct Share {
  double right = 0;
  double all = 1;
};

/// How one system did on one tune.
struct Marks {
  std::vector<Share> shares;  ///< One for each measure.
  std::vector<Guess> guesses;
};

/// Marks a system's answer for a held-out tune, on any thread.
using Examiner = std::function<Marks(int system, int tune)>;

struct Experiment {
  std::vector<std::string> systems;
  std::vector<std::string> measures;
  std::vector<std::string> titles;
  /// Trains on the tunes that the split has seen, if there is anything to train.
  std::function<Examiner(const Split&)> prepare;
  /// If it names each tune's file, and there are several, the report has a result for each file too.
  std::vector<std::string> files;
};

MeasureReport run_experiment(const Experiment& experiment, const Folds& folds, const Progress& progress = {});

}  // namespace jazzccg
