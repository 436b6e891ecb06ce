#include "jazzccg/any_data.hpp"

#include <algorithm>

#include "jazzccg/analysis_views.hpp"
#include "jazzccg/trees.hpp"

namespace jazzccg {
namespace {

/// `line_of` takes a tune's index, and its place among the results of all runs.
void add_predictions(const std::string& system, const std::vector<std::uint64_t>& seeds, std::size_t tunes,
                     const std::function<std::string(std::size_t, std::size_t)>& line_of,
                     std::vector<Predictions>* predictions) {
  if (predictions == nullptr) return;
  for (std::size_t run = 0; run < std::max<std::size_t>(seeds.size(), 1); ++run) {
    predictions->push_back(
        {system + (seeds.size() > 1 ? "-seed" + std::to_string(seeds[run]) : "") + ".jsonl"});
    for (std::size_t tune = 0; tune < tunes; ++tune)
      predictions->back().lines += line_of(tune, run * tunes + tune);
  }
}

bool has_pop_scores(const LabelledData& data) {
  return !data.scores.empty() && data.scores.front().style == ScoreStyle::pop;
}

}  // namespace

AnyReport evaluate_any(const LabelledData& data, const Model& model, const EvaluationOptions& options,
                       const std::vector<std::filesystem::path>& predictions) {
  size_of_only_kind(data);
  if (has_pop_scores(data)) return evaluate_lead_sheets(data.scores, model);
  if (!data.scores.empty()) return evaluate(data.scores, model);
  if (!data.songs.empty()) return evaluate_keys(data.songs, model);
  if (!data.trees.empty())
    return predictions.empty() ? evaluate_trees(data.trees, model)
                               : evaluate_tree_predictions(data.trees, predictions);
  return predictions.empty() ? evaluate(data.treebank, model, options)
                             : evaluate_predictions(data.treebank, predictions, model);
}

AnyReport cross_validate_any(const LabelledData& data, const FoldOptions& folds,
                             const EvaluationOptions& options, const TrainOptions& training,
                             std::vector<Predictions>* predictions) {
  const std::size_t tunes = size_of_only_kind(data);
  if (has_pop_scores(data)) return cross_validate_lead_sheets(data.scores, folds, training.progress);
  if (!data.scores.empty()) return cross_validate(data.scores, folds);
  if (!data.songs.empty()) return cross_validate_keys(data, folds, training.progress);
  if (!data.trees.empty()) {
    TreeCrossValidation result = cross_validate_trees(data.trees, folds, training.progress);
    const auto line_of = [&](std::size_t tune, std::size_t place) {
      return to_jsonl(tree_tune(data.trees[tune]), result.held_out[place]);
    };
    add_predictions("learnt", result.report.seeds, tunes, line_of, predictions);
    return std::move(result.report);
  }
  Report report = cross_validate(data.treebank, folds, options, training);
  for (const SystemResult& system : report.results) {
    const auto line_of = [&](std::size_t tune, std::size_t place) {
      return to_jsonl(report.tunes[tune], system.tunes[place].parse);
    };
    add_predictions(system.parser, report.seeds, tunes, line_of, predictions);
  }
  return report;
}

}  // namespace jazzccg
