#pragma once

#include <vector>

#include "corpus/form/chart.hpp"

namespace jazzccg {

/// A chord of an iReal Pro bar, with the blanks and slashes that follow it.
struct IrealChord {
  Chord chord;
  int cells = 1;
  bool narrow = false;
};

/// The places in a bar at which a chord can start.
int ireal_cells_in(Meter meter);

/// Gives the chords their beats and finishes the bar. The cells are layout, and need not add up.
void add_ireal_bar(Chart& chart, std::vector<IrealChord>& chords);

}  // namespace jazzccg
