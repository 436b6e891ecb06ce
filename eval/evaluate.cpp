#include "jazzccg/evaluate.hpp"

#include <tbb/parallel_for_each.h>

#include <atomic>
#include <chrono>

#include "eval/folds.hpp"
#include "eval/predictions.hpp"
#include "eval/summary.hpp"
#include "jazzccg/stop.hpp"
#include "models/parts.hpp"
#include "models/reading_builder.hpp"
#include "train/training.hpp"

namespace jazzccg {
namespace {

Report report_on(const Lexicon& lexicon, const std::vector<Tune>& treebank,
                 const std::vector<Example>& examples) {
  Report report{.tunes = treebank};
  for (std::size_t tune = 0; tune < treebank.size(); ++tune) {
    ReadingBuilder reading(lexicon, treebank[tune], examples[tune].sentence.words, false);
    reading.add_states(examples[tune].states);
    report.gold.push_back(reading.finish(std::nullopt));
  }
  return report;
}

Report report_on(const Model& model, const std::vector<Tune>& treebank) {
  const Lexicon& lexicon = parts_of(model).lexicon();
  return report_on(lexicon, treebank, gold_examples(lexicon, treebank));
}

/// Parses each split's held-out tunes with the model that `model_for` gives, and sums the results up.
void run_parsers(const Folds& folds, const std::function<Model(const Split&)>& model_for,
                 const EvaluationOptions& options, const Progress& progress, Report& report) {
  report.folds = folds.count;
  report.seeds = folds.seeds;
  const std::size_t parses = folds.runs.size() * report.tunes.size();
  for (const Parser parser : options.parsers)
    report.results.push_back(
        {.parser = std::string(to_string(parser)), .tunes = std::vector<TuneResult>(parses)});
  std::vector<std::atomic<std::int64_t>> nanoseconds(options.parsers.size());
  const auto parse_held_out = [&](const Split& split) {
    const Model model = model_for(split);
    for (std::size_t system = 0; system < options.parsers.size(); ++system) {
      ParseOptions parsing = options.parsing;
      parsing.parser = options.parsers[system];
      // A parser builds its tables as it first needs them, which is no part of a tune's time.
      for (std::size_t index = 0; index < std::min<std::size_t>(split.held_out.size(), 16); ++index)
        model.parse(report.tunes[split.held_out[index]], parsing);
      tbb::parallel_for_each(split.held_out, [&](int tune) {
        StopWhen::check();
        const auto start = std::chrono::steady_clock::now();
        report.results[system].tunes[split.run * report.tunes.size() + tune] = {
            tune, split.run, split.fold, model.parse(report.tunes[tune], parsing)};
        nanoseconds[system] += std::chrono::nanoseconds(std::chrono::steady_clock::now() - start).count();
      });
    }
  };
  folds.for_each(parse_held_out, progress);
  for (std::size_t system = 0; system < nanoseconds.size(); ++system)
    report.results[system].ms_per_tune =
        static_cast<double>(nanoseconds[system]) / 1e6 / static_cast<double>(parses);
  summarise(report);
}

}  // namespace

Report evaluate(const std::vector<Tune>& treebank, const Model& model, const EvaluationOptions& options) {
  Report report = report_on(model, treebank);
  report.warnings = training_tune_warnings(model, "treebank", treebank);
  run_parsers(Folds(treebank.size()), [&](const Split&) { return model; }, options, {}, report);
  return report;
}

Report evaluate_predictions(const std::vector<Tune>& treebank,
                            const std::vector<std::filesystem::path>& files, const Model& model) {
  Report report = report_on(model, treebank);
  for (const std::filesystem::path& file : files) report.results.push_back(read_predictions(file, report));
  summarise(report);
  return report;
}

Report cross_validate(const std::vector<Tune>& treebank, const FoldOptions& folds,
                      const EvaluationOptions& options, const TrainOptions& training) {
  const Lexicon lexicon = lexicon_of(training);
  const std::vector<Example> examples = gold_examples(lexicon, treebank);
  Report report = report_on(lexicon, treebank, examples);
  TrainOptions quiet = training;
  quiet.progress = nullptr;
  const auto train_on = [&](const Split& split) {
    std::vector<Example> seen;
    seen.reserve(split.seen.size());
    for (const int tune : split.seen) seen.push_back(examples[tune]);
    ModelData data;
    train_parsers(lexicon, seen, options.parsers, quiet, data);
    return make_model(std::move(data));
  };
  run_parsers(Folds(treebank.size(), folds), train_on, options, training.progress, report);
  return report;
}

}  // namespace jazzccg
