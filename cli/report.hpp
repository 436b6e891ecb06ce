#pragma once

#include "cli/labelled_inputs.hpp"
#include "cli/output.hpp"
#include "cli/parser_flags.hpp"

namespace jazzccg::cli {

/// --format and -o.
void add_report_flags(Command& command);

void write_report(const Report& report, const Options& options, bool per_fold, Output& output);
void write_report(const MeasureReport& report, const Options& options, bool per_fold, Output& output);
void write_report(const ScoreReport& report, const Options& options, Output& output);

}  // namespace jazzccg::cli
