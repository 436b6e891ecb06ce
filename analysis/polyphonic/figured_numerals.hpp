#pragma once

#include <optional>
#include <string>

#include "analysis/polyphonic/sonority.hpp"

namespace jazzccg::polyphonic {

/// A chord of the result: a run of windows that have been merged.
struct Span {
  double onset = 0;
  KeyedChord node;
  ChordMember bass = ChordMember::root;
  bool has_third = false;  ///< Whether it sounds.
  bool has_fifth = false;
};

/// The degree, in fifths from the tonic, of which a chord is the applied dominant or leading-tone chord.
/// `next` is the next other chord.
std::optional<int> applied_target(const KeyedChord& node, std::optional<Sonority> next);

/// As in RomanText: `ii6/5`, `viio7/V`, `N6`. In minor, VI and VII stand on the natural degrees, and vi and
/// vii on the raised ones.
std::string figured_numeral(const Span& span, std::optional<int> target);

}  // namespace jazzccg::polyphonic
