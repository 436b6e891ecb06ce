#pragma once

#include <vector>

#include "cli/command.hpp"
#include "jazzccg/scores.hpp"

namespace jazzccg::cli {

/// Reads the call's folders of scores with tables, and takes them out of `options.files`.
std::vector<AnalysedScore> take_analysed_scores(Options& options);

/// The same for a report, which is on scores or on a treebank: throws if the call has both.
std::vector<AnalysedScore> scores_to_report_on(Options& options);

/// Throws if a call on scores alone has a flag that is only for the parsers.
void refuse_parser_flags(const CLI::App& command);

}  // namespace jazzccg::cli
