#pragma once

#include <optional>
#include <string_view>

#include "corpus/form/chart.hpp"

namespace jazzccg {

/// A bar line as typed text and ChordPro grids write it: `|`, `||`, `|.`, `|:`, `:|`, `:|:`, `|1`, `:|2.`.
struct BarLine {
  bool closes_repeat = false;
  bool opens_repeat = false;
  bool is_double = false;
  Passes ending = 0;

  bool is_plain() const { return !closes_repeat && !opens_repeat && !is_double && ending == 0; }
  /// Marks the bars on both sides. The one before must be finished.
  void mark(Chart& chart) const;
};

/// Where numbers are chords, only one with a full stop is an ending.
std::optional<BarLine> take_bar_line(std::string_view& text, bool numbers_are_chords = false);
bool has_bar_line(std::string_view text);

/// Takes the numbers of an ending: `1`, `2.`, `1,2` or `1-3.`. Gives 0 and takes nothing otherwise.
Passes take_ending_numbers(std::string_view& text);

}  // namespace jazzccg
