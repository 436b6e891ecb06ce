#include "cli/report.hpp"
#include "jazzccg/trees.hpp"

namespace jazzccg::cli {

void add_eval(CLI::App& program) {
  struct Flags {
    EvaluationOptions evaluation{.parsers = {Parser::loglinear}};
    std::vector<std::string> predictions;
  };
  const auto flags = std::make_shared<Flags>();
  Command command(program, "eval", "Score a model, or any system's predictions, against a treebank",
                  "examples/treebank.jsonl --parser st-pccg");
  command.takes_treebanks();
  command.takes_model();
  add_parser_flag(command, flags->evaluation.parsers);
  command.app()
      .add_option("--predictions", flags->predictions,
                  "Score these JSON Lines, matched by title; may be repeated")
      ->allow_extra_args(false)
      ->excludes("--parser");
  add_search_flags(command, flags->evaluation.parsing);
  add_report_flags(command);
  command.runs([flags, &app = command.app()](Options options) {
    options.other_inputs = flags->predictions;
    Output output(options);
    const LabelledData data = read_labelled(options, app);
    size_of_only_kind(data);
    const Model& model = model_of(options);
    const std::vector<std::filesystem::path> files(flags->predictions.begin(), flags->predictions.end());
    if (!data.scores.empty() && data.scores.front().style == ScoreStyle::pop) {
      write_report(evaluate_lead_sheets(data.scores, model), options, false, output);
    } else if (!data.scores.empty()) {
      write_report(evaluate(data.scores, model), options, output);
    } else if (!data.songs.empty()) {
      write_report(evaluate_keys(data.songs, model), options, false, output);
    } else if (!data.trees.empty()) {
      write_report(
          files.empty() ? evaluate_trees(data.trees, model) : evaluate_tree_predictions(data.trees, files),
          options, false, output);
    } else {
      write_report(files.empty() ? evaluate(data.treebank, model, flags->evaluation)
                                 : evaluate_predictions(data.treebank, files, model),
                   options, false, output);
    }
    return status_done;
  });
}

}  // namespace jazzccg::cli
