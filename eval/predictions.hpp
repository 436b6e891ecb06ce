#pragma once

#include "base/json/document.hpp"
#include "jazzccg/evaluate.hpp"

namespace jazzccg {

/// Reads each line of a file with the index of the tune of its title. Lines and tunes without a match add to
/// the warnings.
void match_predictions(const std::filesystem::path& file, const std::vector<Tune>& gold,
                       std::vector<std::string>& warnings,
                       const std::function<void(int tune, JsonValue line)>& read);

/// One system's stored parses of the report's tunes.
SystemResult read_predictions(const std::filesystem::path& file, Report& report);

}  // namespace jazzccg
