#include "jazzccg/evaluate.hpp"

#include <fmt/core.h>
#include <tbb/parallel_for.h>

#include <atomic>
#include <chrono>
#include <numeric>

#include "eval/folds.hpp"
#include "eval/predictions.hpp"
#include "eval/summary.hpp"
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

void warn_of_training_tunes(const Model& model, Report& report) {
  const std::string file = std::filesystem::path(report.tunes.front().origin.file).filename();
  for (const auto& [name, files] : parts_of(model).data().training) {
    if (name != "treebank" || (", " + files + ", ").find(", " + file + ", ") == std::string::npos) continue;
    report.warnings.push_back("the model was trained on a file named " + file +
                              ", so these tunes may not be held out");
  }
}

/// Parses held-out tunes into their places in a report, from any number of threads.
class Trial {
 public:
  Trial(Report& report, const EvaluationOptions& options, std::size_t runs)
      : report_(report), options_(options), nanoseconds_(options.parsers.size()) {
    for (const Parser parser : options.parsers) {
      report.results.push_back({.parser = std::string(to_string(parser))});
      report.results.back().tunes.resize(runs * report.tunes.size());
    }
  }

  void parse(const Model& model, const std::vector<int>& tunes, int run, int fold) {
    for (std::size_t system = 0; system < options_.parsers.size(); ++system) {
      ParseOptions parsing = options_.parsing;
      parsing.parser = options_.parsers[system];
      // A parser builds its tables as it first needs them, which is no part of a tune's time.
      for (std::size_t index = 0; index < std::min<std::size_t>(tunes.size(), 16); ++index) {
        model.parse(report_.tunes[tunes[index]], parsing);
      }
      tbb::parallel_for(std::size_t{0}, tunes.size(), [&](std::size_t index) {
        const int tune = tunes[index];
        const auto start = std::chrono::steady_clock::now();
        report_.results[system].tunes[run * report_.tunes.size() + tune] = {
            tune, run, fold, model.parse(report_.tunes[tune], parsing)};
        nanoseconds_[system] += std::chrono::nanoseconds(std::chrono::steady_clock::now() - start).count();
      });
    }
  }

  void finish() {
    for (std::size_t system = 0; system < nanoseconds_.size(); ++system) {
      SystemResult& result = report_.results[system];
      result.ms_per_tune =
          static_cast<double>(nanoseconds_[system]) / 1e6 / static_cast<double>(result.tunes.size());
    }
    summarise(report_);
  }

 private:
  Report& report_;
  const EvaluationOptions& options_;
  std::vector<std::atomic<std::int64_t>> nanoseconds_;
};

}  // namespace

Report evaluate(const std::vector<Tune>& treebank, const Model& model, const EvaluationOptions& options) {
  Report report = report_on(model, treebank);
  warn_of_training_tunes(model, report);
  std::vector<int> tunes(treebank.size());
  std::iota(tunes.begin(), tunes.end(), 0);
  Trial trial(report, options, 1);
  trial.parse(model, tunes, 0, 0);
  trial.finish();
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
  report.folds = folds.folds;
  std::vector<std::vector<int>> runs;
  for (const auto seed : seeds_of(folds)) {
    runs.push_back(assign_folds(treebank.size(), folds.folds, seed));
    if (seed) report.seeds.push_back(*seed);
  }
  TrainOptions quiet = training;
  quiet.progress = nullptr;
  Trial trial(report, options, runs.size());
  const int jobs = static_cast<int>(runs.size()) * folds.folds;
  std::atomic<int> done = 0;
  tbb::parallel_for(0, jobs, [&](int job) {
    const int run = job / folds.folds;
    const int fold = job % folds.folds;
    std::vector<Example> seen;
    std::vector<int> held_out;
    for (int tune = 0; tune < static_cast<int>(examples.size()); ++tune) {
      runs[run][tune] == fold ? held_out.push_back(tune) : seen.push_back(examples[tune]);
    }
    trial.parse(train_parsers(lexicon, seen, options.parsers, quiet), held_out, run, fold);
    if (training.progress) training.progress(fmt::format("{} of {} folds done", ++done, jobs));
  });
  trial.finish();
  return report;
}

}  // namespace jazzccg
