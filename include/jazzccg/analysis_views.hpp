#pragma once

#include <span>
#include <string>

#include "jazzccg/analysis.hpp"

namespace jazzccg {

/// Aligned text. One analysis is shown in full; several of the same tune are set side by side.
std::string to_text(const Tune& tune, std::span<const Analysis> analyses);

/// One line of JSON, with its line end: the tune and its analysis.
std::string to_jsonl(const Tune& tune, const Analysis& analysis);

/// One row for each chord, to go under `analysis_csv_header()`.
std::string to_csv(const Tune& tune, const Analysis& analysis);
std::string analysis_csv_header();

}  // namespace jazzccg
