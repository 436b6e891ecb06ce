// The melodic analysis: what each note may be, judged by its own line alone.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "analysis/polyphonic/metre.hpp"
#include "jazzccg/analysis.hpp"

namespace jazzccg::polyphonic {

/// `none` is a rest or the end of the line.
enum class MelodicMove : std::uint8_t {
  none,
  same,
  step_up,
  step_down,
  third_up,
  third_down,
  leap_up,
  leap_down
};
inline constexpr int melodic_move_count = 8;

struct Tag {
  NoteKind kind = NoteKind::chord_tone;
  NoteConfidence confidence = NoteConfidence::sure;
};

/// A note in its line.
struct Contour {
  int previous = -1;  ///< Indexes of notes; negative for none.
  int next = -1;
  MelodicMove in = MelodicMove::none;
  MelodicMove out = MelodicMove::none;
  std::optional<Tag> struck;  ///< What it is if it is foreign to the chord at its onset.
  std::optional<Tag> held;    ///< What it is if it is foreign to a chord that it is held into.

  const std::optional<Tag>& tag(bool is_held) const { return is_held && held ? held : struck; }
};

/// One for each note of the tune's score.
std::vector<Contour> melodic_analysis(const Tune& tune);

}  // namespace jazzccg::polyphonic
