#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "jazzccg/train.hpp"

namespace jazzccg {

/// A figure for each of the three measures: a percentage, but for the p-values of a Comparison.
struct Accuracy {
  double precision = 0;
  double recall = 0;
  double f = 0;
};

/// What one system made of one tune.
struct TuneResult {
  int tune = 0;  ///< In Report::tunes.
  int run = 0;   ///< Which repeat of the cross-validation.
  int fold = 0;
  Parse parse;
  Accuracy tsed;
};

struct Confusion {
  std::string gold;
  std::string predicted;
  int count = 0;
};

/// The chords whose confidence, a probability, lies from `from` up to `to`.
struct CalibrationBin {
  double from = 0;
  double to = 0;
  int chords = 0;
  double confidence = 0;  ///< Their mean, as a percentage.
  double accuracy = 0;    ///< The percentage with the right schema.
};

struct SystemResult {
  std::string parser;
  double coverage = 0;
  std::optional<double> ms_per_tune;
  Accuracy tsed;
  double f_low = 0;  ///< A 95% bootstrap interval over tunes for the TSED F.
  double f_high = 0;
  std::optional<Accuracy> dependencies;
  std::optional<double> schema_accuracy;
  std::vector<Accuracy> folds;        ///< TSED of each fold, run by run.
  std::vector<Accuracy> runs;         ///< TSED of each repeat.
  std::vector<Confusion> confusions;  ///< Every pair of schemas that occurs, right ones too, commonest first.
  std::vector<CalibrationBin> calibration;
  std::optional<double> calibration_error;  ///< The mean gap between confidence and accuracy, in points.
  std::vector<TuneResult> tunes;            ///< Run by run, in the treebank's order.
};

struct Comparison {
  std::string a;
  std::string b;
  Accuracy p;  ///< Probabilities, not percentages, by stratified shuffling.
};

struct Report {
  std::vector<Tune> tunes;
  std::vector<Reading> gold;
  int folds = 0;  ///< 0 unless cross-validated.
  std::vector<std::uint64_t> seeds;
  std::vector<SystemResult> results;
  std::vector<Comparison> comparisons;
  std::vector<std::string> warnings;
};

struct EvaluationOptions {
  std::vector<Parser> parsers{all_parsers.begin(), all_parsers.end()};
  ParseOptions parsing;  ///< Its `parser` is not used.
};

struct FoldOptions {
  int folds = 10;
  /// With a seed the tunes are shuffled into even folds. Without, the folds are consecutive blocks and the
  /// last takes the remainder, as in the paper.
  std::optional<std::uint64_t> seed;
  int repeats = 1;  ///< More than one run uses the seeds from `seed` on, or from 1.
};

Report evaluate(const std::vector<Tune>& treebank, const Model& model, const EvaluationOptions& options = {});

/// Scores files of JSON Lines with a `title` and a `path`, matched by title. The model gives the lexicon.
Report evaluate_predictions(const std::vector<Tune>& treebank,
                            const std::vector<std::filesystem::path>& files,
                            const Model& model = Model::builtin());

Report cross_validate(const std::vector<Tune>& treebank, const FoldOptions& folds = {},
                      const EvaluationOptions& options = {}, const TrainOptions& training = {});

}  // namespace jazzccg
