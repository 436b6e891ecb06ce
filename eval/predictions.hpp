#pragma once

#include "jazzccg/evaluate.hpp"

namespace jazzccg {

/// One system's stored parses of the report's tunes. Lines and tunes without a match add to its warnings.
SystemResult read_predictions(const std::filesystem::path& file, Report& report);

}  // namespace jazzccg
