// Labelled data of every kind: training on any mix of it, and the report that most kinds share.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "jazzccg/scores.hpp"

namespace jazzccg {

/// Each kind trains one part of a model.
struct LabelledData {
  std::vector<Tune> treebank;         ///< For the parsers.
  std::vector<AnalysedScore> scores;  ///< For `polyphonic`.
  std::vector<Tune> trees;            ///< For `tree`.
  std::vector<Tune> songs;            ///< With `chord_keys`, for the keys of `cadences`.
};

/// A part without data comes from the built-in model. Throws if there is no data at all.
Model train_model(const LabelledData& labelled, const TrainOptions& options = {});

/// A percentage; not a number where there was nothing to count.
struct Measure {
  double value = 0;
  double low = 0;  ///< A 95% bootstrap interval over tunes.
  double high = 0;
  std::vector<double> folds;  ///< Run by run.
  std::vector<double> tunes;  ///< Over all runs.
};

struct MeasuredSystem {
  std::string name;
  std::vector<Measure> measures;  ///< As named in the report.
  std::vector<CalibrationBin> calibration;
  std::optional<double> calibration_error;  ///< The mean gap between confidence and accuracy, in points.
};

struct MeasureComparison {
  std::string a;
  std::string b;
  std::vector<double> p;  ///< For each measure, by stratified shuffling.
};

struct MeasureReport {
  std::vector<std::string> measures;
  std::vector<std::string> titles;  ///< Of the tunes.
  int folds = 0;                    ///< 0 unless cross-validated.
  std::vector<std::uint64_t> seeds;
  std::vector<MeasuredSystem> results;
  std::vector<MeasureComparison> comparisons;
  std::vector<std::string> warnings;
};

/// Scores the keys that `cadences` finds. The report has a result for each file, and one for all together.
MeasureReport evaluate_keys(const std::vector<Tune>& songs, const Model& model);
/// Holds out `songs`, and trains on the `treebank` too. Songs of one title share a fold. The folds are always
/// shuffled.
MeasureReport cross_validate_keys(const LabelledData& data, FoldOptions options = {},
                                  const Progress& progress = {});

/// The share of each song's time with the right chord, for scores in the pop style.
MeasureReport evaluate_lead_sheets(const std::vector<AnalysedScore>& songs, const Model& model);
MeasureReport cross_validate_lead_sheets(const std::vector<AnalysedScore>& songs,
                                         const FoldOptions& folds = {}, const Progress& progress = {});

/// JSON always has the folds.
std::string to_string(const MeasureReport& report, ReportFormat format, bool per_fold = false);
std::string to_html(const MeasureReport& report);

}  // namespace jazzccg
