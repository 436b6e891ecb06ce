#include "cli/labelled_inputs.hpp"

#include "cli/inputs.hpp"
#include "cli/log.hpp"

namespace jazzccg::cli {

LabelledData read_labelled(Options options, const CLI::App& command) {
  LabelledData data;
  std::vector<std::string> tune_files;
  for (const std::string& input : options.files) {
    if (!holds_analysed_scores(input)) {
      tune_files.push_back(input);
      continue;
    }
    for (AnalysedScore& score : read_analysed_scores(input)) {
      if (!is_selected(options, score.tune.title)) continue;
      log_warnings(score.tune.warnings, score.tune.origin);
      data.scores.push_back(std::move(score));
    }
  }
  options.files = std::move(tune_files);
  if (options.files.empty() && data.scores.empty()) throw no_tunes(options);
  if (!options.files.empty()) {
    for (const std::string& warning : sort_tunes(read_treebank(options), data)) log::warning(warning);
  }
  for (const CLI::Option* flag : command.get_options()) {
    if (flag->count() == 0 || flag->get_lnames().empty()) continue;
    const std::string& name = flag->get_lnames().front();
    if (const auto reason = why_idle(name, data)) throw UsageError("--" + name + " " + *reason);
  }
  return data;
}

std::size_t require_one_kind(const LabelledData& data) try {
  return size_of_only_kind(data);
} catch (const Error& error) {
  throw UsageError(error.cause());
}

}  // namespace jazzccg::cli
