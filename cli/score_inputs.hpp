#pragma once

#include <vector>

#include "cli/options.hpp"
#include "jazzccg/scores.hpp"

namespace jazzccg::cli {

/// Reads the call's folders of scores with tables, and takes them out of `options.files`.
std::vector<AnalysedScore> take_analysed_scores(Options& options);

/// The same for a report, which is on scores or on a treebank: throws if the call has both.
std::vector<AnalysedScore> scores_to_report_on(Options& options);

}  // namespace jazzccg::cli
