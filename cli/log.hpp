#pragma once

#include <string_view>

/// Messages on standard error.
namespace jazzccg::cli::log {

/// Quiet keeps only errors; verbose adds details.
void set_level(bool quiet, bool verbose);

void error(std::string_view message);
void warning(std::string_view message);
void detail(std::string_view message);

/// Rewrites one line, on a terminal only, once the work has proved long. Any thread may call it.
void progress(std::string_view message);
void end_progress();

}  // namespace jazzccg::cli::log
