#pragma once

#include <functional>

#include "analysis/spelling.hpp"
#include "jazzccg/analysis.hpp"

// A method fills an Analysis whose indexes count harmonies; `spread_over_chords` makes it the tune's.
namespace jazzccg::analysis {

/// The runs of one key. Each change counts as a modulation until `classify_key_changes`.
std::vector<Segment> segments_of(std::span<const ChordAnalysis> readings);

double bars_of(Harmonies harmonies, const Segment& segment);

/// The vote for a home key: the one that lasts longest, with a bonus for opening and for closing the tune.
using SegmentLength = std::function<double(const Segment&)>;
Key prevailing_key(std::span<const Segment> segments, const SegmentLength& length_of, double opening_bonus,
                   double closing_bonus);

/// What follows from one key for each harmony: plain numerals, segments and the prevailing key.
Analysis outline(Harmonies harmonies, std::span<const Key> keys, const KeySpeller& spell);

/// The usual function of a chord on its degree, for methods whose authors define none.
Function function_by_degree(const Harmony& chord, Key key);

/// Whether the bracket or the arrow that starts at a chord falls by a semitone.
bool is_substitution(Harmonies harmonies, int index, const ChordAnalysis& reading);

/// Tells modulations from tonicisations and passing keys. `settled` is the key that is established at the
/// start, and the last key always is.
void classify_key_changes(std::vector<Segment>& segments, Key settled,
                          const std::function<bool(const Segment&)>& established);

/// Gives repeated chords the reading of their harmony, and each no-chord the key of the chord before.
Analysis spread_over_chords(Analysis analysis, Harmonies harmonies, int chord_count);

}  // namespace jazzccg::analysis
