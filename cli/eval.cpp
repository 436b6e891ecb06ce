#include "cli/report.hpp"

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
    require_one_kind(data);
    const std::vector<std::filesystem::path> files(flags->predictions.begin(), flags->predictions.end());
    write_report(evaluate_any(data, model_of(options), flags->evaluation, files), options, false, output);
    return status_done;
  });
}

}  // namespace jazzccg::cli
