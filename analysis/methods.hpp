#pragma once

#include "analysis/harmony.hpp"
#include "jazzccg/analysis.hpp"
#include "models/keys/features.hpp"

// Each method takes at least one harmony, and its indexes count harmonies.
namespace jazzccg::analysis {

Analysis by_segmentation(Harmonies harmonies, const AnalysisOptions& options);
Analysis by_pitch_space(Harmonies harmonies, const AnalysisOptions& options);
Analysis by_window(Harmonies harmonies, const AnalysisOptions& options);

/// It merges the chords as the parse says, so its indexes count the tune's chords.
Analysis by_cadences(const Tune& tune, const Parse& parse, const keys::KeyWeights& weights,
                     const AnalysisOptions& options);

/// `analyze`, once the tune is parsed. Only `cadences` needs the parse.
Analysis analyze_parsed(const Tune& tune, std::optional<Parse> parse, const Model& model,
                        const AnalysisOptions& options);

}  // namespace jazzccg::analysis
