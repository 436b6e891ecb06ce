#pragma once

#include "analysis/harmony.hpp"
#include "jazzccg/analysis.hpp"

// Each method takes at least one harmony, and its indexes count harmonies.
namespace jazzccg::analysis {

/// `parse` is the grammar's reading of the tune that the harmonies come from.
Analysis by_cadences(Harmonies harmonies, const Reading& parse, const AnalysisOptions& options);
Analysis by_segmentation(Harmonies harmonies, const AnalysisOptions& options);
Analysis by_pitch_space(Harmonies harmonies, const AnalysisOptions& options);
Analysis by_window(Harmonies harmonies, const AnalysisOptions& options);

/// `analyze`, once the tune is parsed. Only `cadences` needs the parse.
Analysis analyze_parsed(const Tune& tune, std::optional<Parse> parse, const AnalysisOptions& options);

}  // namespace jazzccg::analysis
