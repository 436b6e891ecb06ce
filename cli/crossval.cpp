#include "cli/report.hpp"
#include "jazzccg/analysis_views.hpp"
#include "jazzccg/trees.hpp"

namespace jazzccg::cli {
namespace {

/// One file for each run: `loglinear.jsonl`, or `loglinear-seed2.jsonl` among repeats. `line_of` takes a
/// tune's index, and its place among the results of all runs.
void save_predictions(const std::filesystem::path& stem, const std::vector<std::uint64_t>& seeds,
                      std::size_t tunes, const Options& options,
                      const std::function<std::string(std::size_t, std::size_t)>& line_of) {
  for (std::size_t run = 0; run < std::max<std::size_t>(seeds.size(), 1); ++run) {
    Output file(options,
                stem.string() + (seeds.size() > 1 ? "-seed" + std::to_string(seeds[run]) : "") + ".jsonl");
    for (std::size_t tune = 0; tune < tunes; ++tune) file.write(line_of(tune, run * tunes + tune));
    file.commit();
  }
}

void check_fold_count(int folds, std::size_t tunes) {
  if (static_cast<std::size_t>(folds) <= tunes) return;
  throw UsageError("there are more folds (" + std::to_string(folds) + ") than tunes (" +
                   std::to_string(tunes) + "); lower --folds");
}

}  // namespace

void add_crossval(CLI::App& program) {
  struct Flags {
    FoldOptions folds;
    EvaluationOptions evaluation;
    TrainOptions training;
    bool per_fold = false;
    std::string predictions;
  };
  const auto flags = std::make_shared<Flags>();
  Command command(program, "crossval", "Train and score on each fold of a treebank in turn",
                  "examples/treebank.jsonl --folds 4");
  CLI::App& app = command.app();
  command.takes_treebanks();
  app.add_option("--folds", flags->folds.folds, "The number of folds")
      ->check(CLI::Range(2, 1'000'000))
      ->capture_default_str();
  app.add_option_function<std::uint32_t>(
      "--seed", [flags](std::uint32_t seed) { flags->folds.seed = seed; },
      "Shuffle the tunes into even folds; by default folds are the paper's blocks");
  app.add_option("--repeats", flags->folds.repeats, "Run this many shuffles, with the seeds from --seed on")
      ->check(CLI::Range(1, 100));
  add_parser_flag(command, flags->evaluation.parsers);
  app.add_flag("--per-fold", flags->per_fold, "Give each fold's figures too");
  app.add_option("--save-predictions", flags->predictions,
                 "Write each parser's held-out parses into this folder");
  add_search_flags(command, flags->evaluation.parsing);
  add_training_flags(command, flags->training);
  add_report_flags(command);
  command.runs([flags, &app](Options options) {
    options.other_inputs = {flags->training.lexicon};
    Output output(options);
    const LabelledData data = read_labelled(options, app);
    check_fold_count(flags->folds.folds, size_of_only_kind(data));
    const std::filesystem::path folder = flags->predictions;
    std::error_code fault;
    if (!folder.empty()) std::filesystem::create_directories(folder, fault);
    if (fault) throw Error("cannot make the folder: " + fault.message(), {.file = flags->predictions});
    if (!data.scores.empty() && data.scores.front().style == ScoreStyle::pop) {
      write_report(cross_validate_lead_sheets(data.scores, flags->folds, flags->training.progress), options,
                   flags->per_fold, output);
    } else if (!data.scores.empty()) {
      write_report(cross_validate(data.scores, flags->folds), options, output);
    } else if (!data.songs.empty()) {
      write_report(cross_validate_keys(data, flags->folds, flags->training.progress), options,
                   flags->per_fold, output);
    } else if (!data.trees.empty()) {
      const TreeCrossValidation result =
          cross_validate_trees(data.trees, flags->folds, flags->training.progress);
      write_report(result.report, options, flags->per_fold, output);
      if (folder.empty()) return status_done;
      save_predictions(folder / "learnt", result.report.seeds, data.trees.size(), options,
                       [&](std::size_t tune, std::size_t place) {
                         return to_jsonl(tree_tune(data.trees[tune]), result.held_out[place]);
                       });
    } else {
      const Report report = cross_validate(data.treebank, flags->folds, flags->evaluation, flags->training);
      write_report(report, options, flags->per_fold, output);
      if (folder.empty()) return status_done;
      for (const SystemResult& system : report.results) {
        save_predictions(folder / system.parser, report.seeds, report.tunes.size(), options,
                         [&](std::size_t tune, std::size_t place) {
                           return to_jsonl(report.tunes[tune], system.tunes[place].parse);
                         });
      }
    }
    return status_done;
  });
}

}  // namespace jazzccg::cli
