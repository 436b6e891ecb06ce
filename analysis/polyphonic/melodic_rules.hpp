#pragma once

#include <span>

#include "analysis/polyphonic/melody.hpp"

namespace jazzccg::polyphonic {

/// What the rules see of a note: the two motions that lead to it, and the two that lead on.
struct Figure {
  MelodicMove before = MelodicMove::none;
  MelodicMove in = MelodicMove::none;
  MelodicMove out = MelodicMove::none;
  MelodicMove after = MelodicMove::none;
  Level level = Level::downbeat;
  bool brief = false;      ///< The paper's ratio is at most 1: it is no longer than its neighbours.
  bool held_over = false;  ///< It sounds on into another beat.
};

/// Each condition is a set of bits, one for each value that meets it.
struct MelodicRule {
  NoteKind kind;
  NoteConfidence confidence;
  unsigned levels;
  unsigned lengths;
  unsigned before;
  unsigned in;
  unsigned out;
  unsigned after;
};

std::span<const MelodicRule> rules_for_struck_notes();
std::span<const MelodicRule> rules_for_held_notes();

std::optional<Tag> first_match(std::span<const MelodicRule> rules, const Figure& figure);

}  // namespace jazzccg::polyphonic
