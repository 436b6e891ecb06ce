#include "jazzccg/trees.hpp"

#include <numeric>

#include "analysis/tree/tree.hpp"
#include "corpus/formats/json/heads.hpp"
#include "eval/predictions.hpp"
#include "eval/tree_metrics.hpp"
#include "train/training.hpp"
#include "train/tree/estimator.hpp"

namespace jazzccg {
namespace {

constexpr const char* tree_baseline = "next chord";

Experiment tree_experiment(const std::vector<Tune>& trees, std::vector<std::string> systems) {
  Experiment experiment{std::move(systems), {"heads", "arcs", "spans"}};
  for (const Tune& tune : trees) experiment.titles.push_back(tune.title);
  return experiment;
}

Marks mark_tree(const Analysis& analysis, const Tune& gold) {
  Marks marks;
  std::vector<int> heads;
  for (const ChordAnalysis& chord : analysis.chords) {
    heads.push_back(chord.attachment->head.value_or(no_head));
    marks.guesses.push_back({chord.attachment->probability, heads.back() == gold.heads[heads.size() - 1]});
  }
  marks.shares = tree_shares(heads, gold.heads);
  return marks;
}

Marks mark_tree_baseline(const Tune& gold) {
  std::vector<int> heads(gold.heads.size());
  std::iota(heads.begin(), heads.end(), 1);
  heads.back() = no_head;
  return {tree_shares(heads, gold.heads)};
}

}  // namespace

MeasureReport evaluate_trees(const std::vector<Tune>& trees, const Model& model) {
  tree::check_trees(trees);
  Experiment experiment =
      tree_experiment(trees, {tree::weights_of(model).empty() ? "rules" : "learnt", tree_baseline});
  experiment.prepare = [&](const Split&) -> Examiner {
    return [&](int system, int tune) {
      const Tune& gold = tree_tune(trees[tune]);
      return system == 0 ? mark_tree(analyze(gold, model, {.method = Method::tree}), gold)
                         : mark_tree_baseline(gold);
    };
  };
  MeasureReport report = run_experiment(experiment, Folds(trees.size()));
  report.warnings = training_tune_warnings(model, "tree files", trees);
  return report;
}

MeasureReport evaluate_tree_predictions(const std::vector<Tune>& trees,
                                        const std::vector<std::filesystem::path>& files) {
  tree::check_trees(trees);
  Experiment experiment = tree_experiment(trees, {});
  std::vector<std::string> warnings;
  std::vector<std::vector<std::vector<int>>> predicted;
  for (const std::filesystem::path& file : files) {
    experiment.systems.push_back(file.stem());
    auto& heads = predicted.emplace_back(trees.size());
    match_predictions(file, trees, warnings, [&](int tune, JsonValue line) {
      if (json_field(line, "error")) return;
      heads[tune] = read_json_heads(json_list(required_json_field(line, "chords"), "chords"));
      check_heads(heads[tune], tree_tune(trees[tune]).chords);
    });
  }
  experiment.prepare = [&](const Split&) -> Examiner {
    return [&](int system, int tune) {
      return Marks{tree_shares(predicted[system][tune], tree_tune(trees[tune]).heads)};
    };
  };
  MeasureReport report = run_experiment(experiment, Folds(trees.size()));
  report.warnings = std::move(warnings);
  return report;
}

TreeCrossValidation cross_validate_trees(const std::vector<Tune>& trees, const FoldOptions& folds,
                                         const Progress& progress) {
  const std::vector<tree::GoldTree> gold = tree::gold_trees(trees);
  const Folds splits(trees.size(), folds);
  TreeCrossValidation result{.held_out = std::vector<Analysis>(splits.runs.size() * trees.size())};
  Experiment experiment = tree_experiment(trees, {"learnt", "rules", tree_baseline});
  experiment.prepare = [&](const Split& split) -> Examiner {
    return [&, run = split.run, weights = tree::estimate_weights(gold, split.seen)](int system, int index) {
      const Tune& tune = *gold[index].tune;
      if (system == 2) return mark_tree_baseline(tune);
      if (system == 1) return mark_tree(tree::with_tree(tune, gold[index].cadences, {}), tune);
      return mark_tree(
          result.held_out[run * trees.size() + index] = tree::with_tree(tune, gold[index].cadences, weights),
          tune);
    };
  };
  result.report = run_experiment(experiment, splits, progress);
  return result;
}

}  // namespace jazzccg
