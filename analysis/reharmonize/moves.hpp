#pragma once

#include <array>
#include <span>

#include "analysis/reharmonize/passage.hpp"
#include "lexicon/lexicon.hpp"

namespace jazzccg::analysis::reharmony {

inline constexpr std::array<std::string_view, 10> move_kinds = {
    "tritone",           "backdoor", "diminished", "substitute", "related-ii", "secondary-dominant",
    "extended-dominant", "passing",  "colour",     "turnaround"};

/// Whether a schema puts one chord for another, or adds one that makes no point.
bool is_move(const Lexicon& lexicon, SchemaId id);

/// All that the lexicon allows, each edit on its own. The edits point into the lexicon.
std::vector<Edit> possible_edits(std::span<const Passage> passages, const Lexicon& lexicon);

/// The edits that take out substitutes and passing chords. They can all be made together.
std::vector<Edit> simplifying_edits(const Tune& tune, std::span<const Passage> passages,
                                    const Reading& reading, const Lexicon& lexicon);

}  // namespace jazzccg::analysis::reharmony
