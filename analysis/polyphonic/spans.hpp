#pragma once

#include <span>

#include "analysis/polyphonic/figured_numerals.hpp"
#include "analysis/polyphonic/windows.hpp"

namespace jazzccg::polyphonic {

/// Merges the windows that share a chord and a key, and finds the inversions. A chord is written again where
/// its bass moves to another of its tones on a beat, and where a new phrase starts. If `basses` has the
/// learnt inversion of each window, that decides instead.
std::vector<Span> merge_windows(const Texture& texture, std::span<const KeyedChord> path,
                                std::span<const ChordMember> basses);

/// The second pass: now that the chords are known, each note gets one tag.
std::vector<TaggedNote> settle_notes(const Texture& texture, std::span<const Span> spans);

}  // namespace jazzccg::polyphonic
