#include "cli/score_inputs.hpp"

#include "cli/inputs.hpp"

namespace jazzccg::cli {

std::vector<AnalysedScore> take_analysed_scores(Options& options) {
  std::vector<AnalysedScore> scores;
  std::vector<std::string> treebanks;
  for (const std::string& input : options.files) {
    if (!holds_analysed_scores(input)) {
      treebanks.push_back(input);
      continue;
    }
    for (AnalysedScore& score : read_analysed_scores(input)) {
      if (!is_selected(options, score.tune.title)) continue;
      log_warnings(score.tune.warnings, score.tune.origin);
      scores.push_back(std::move(score));
    }
  }
  if (scores.empty() && treebanks.empty()) throw no_tunes(options);
  options.files = std::move(treebanks);
  return scores;
}

std::vector<AnalysedScore> scores_to_report_on(Options& options) {
  std::vector<AnalysedScore> scores = take_analysed_scores(options);
  if (!scores.empty() && !options.files.empty())
    throw UsageError("scores and treebanks have reports of their own: give one kind at a time");
  return scores;
}

void refuse_parser_flags(const CLI::App& command) {
  for (const std::string flag :
       {"--parser", "--predictions", "--save-predictions", "--per-fold", "--lexicon", "--l2", "--margin",
        "--iterations", "--no-backoff", "--beam", "--beam-size", "--tag-factors", "--max-width"}) {
    const CLI::Option* option = command.get_option_no_throw(flag);
    if (option != nullptr && option->count() > 0)
      throw UsageError(flag + " is for treebanks, not for scores");
  }
}

}  // namespace jazzccg::cli
