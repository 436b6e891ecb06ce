#include "cli/report.hpp"

namespace jazzccg::cli {
namespace {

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
    check_fold_count(flags->folds.folds, require_one_kind(data));
    const std::filesystem::path folder = flags->predictions;
    std::error_code fault;
    if (!folder.empty()) std::filesystem::create_directories(folder, fault);
    if (fault) throw Error("cannot make the folder: " + fault.message(), {.file = flags->predictions});
    std::vector<Predictions> predictions;
    write_report(cross_validate_any(data, flags->folds, flags->evaluation, flags->training,
                                    folder.empty() ? nullptr : &predictions),
                 options, flags->per_fold, output);
    for (const Predictions& run : predictions) {
      Output file(options, folder / run.file_name);
      file.write(run.lines);
      file.commit();
    }
    return status_done;
  });
}

}  // namespace jazzccg::cli
