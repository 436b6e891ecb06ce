#pragma once

#include "cli/labelled_inputs.hpp"
#include "cli/output.hpp"
#include "cli/parser_flags.hpp"

namespace jazzccg::cli {

/// --format and -o.
void add_report_flags(Command& command);

void write_report(const AnyReport& report, const Options& options, bool per_fold, Output& output);

}  // namespace jazzccg::cli
