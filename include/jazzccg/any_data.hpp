// Scoring on labelled data of whichever kind it is, as `eval` and `crossval` do.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "jazzccg/labelled.hpp"

namespace jazzccg {

/// Puts each tune with the kinds whose labels it has. Gives warnings of what is left out.
std::vector<std::string> sort_tunes(std::vector<Tune> tunes, LabelledData& data);

/// Why an option, such as `beam-size`, does nothing for any kind in `data`: `is for treebanks, not for
/// trees`.
std::optional<std::string> why_idle(std::string_view option, const LabelledData& data);

/// A report is on one kind: gives the number of its items. Throws if there are several kinds, or none.
std::size_t size_of_only_kind(const LabelledData& data);

using AnyReport = std::variant<Report, ScoreReport, MeasureReport>;

/// Scores the files of `predictions`, or the model if there are none.
AnyReport evaluate_any(const LabelledData& data, const Model& model, const EvaluationOptions& options = {},
                       const std::vector<std::filesystem::path>& predictions = {});

/// What one system made of the held-out tunes of one run.
struct Predictions {
  std::string file_name;  ///< `loglinear.jsonl`, or `loglinear-seed2.jsonl` among repeats.
  std::string lines;
};

/// For treebanks and trees, it fills `predictions` if that is given.
AnyReport cross_validate_any(const LabelledData& data, const FoldOptions& folds = {},
                             const EvaluationOptions& options = {}, const TrainOptions& training = {},
                             std::vector<Predictions>* predictions = nullptr);

std::vector<std::string> warnings_of(const AnyReport& report);
std::string to_string(const AnyReport& report, ReportFormat format, bool per_fold = false);
/// Empty for a report on classical scores, which has no page.
std::optional<std::string> page_of(const AnyReport& report);

}  // namespace jazzccg
