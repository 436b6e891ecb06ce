#pragma once

#include "render/draw/sheet.hpp"

// Breaks a chart into lines, and places its bars and chords from left to right.
namespace jazzccg::draw {

inline constexpr double symbol_size = 23;
inline constexpr double key_name_size = 11;
inline constexpr double bar_padding = 9;
inline constexpr double chart_margin = 32;

struct Cell {
  int chord = 0;
  double share = 0;  ///< How far into its bar the chord starts, from 0 to 1.
  double width = 0;
  double x = 0;
};

/// A bar, or as much of an overfull one as a line holds.
struct Measure {
  int bar = 0;  ///< From 0.
  bool starts_bar = true;
  bool ends_bar = true;
  double meter_width = 0;  ///< 0 unless the metre is shown.
  std::vector<Cell> cells;
  double width = 0;
  double x = 0;

  double right() const { return x + width; }
};

using System = std::vector<Measure>;

struct ChartFormat {
  double width = 0;
  int bars_per_line = 0;
};

inline constexpr ChartFormat wide_chart{900, 4};
inline constexpr ChartFormat narrow_chart{420, 2};

/// A line is wider than the format only if one chord is.
std::vector<System> systems_of(const Tune& tune, const Sheet& sheet, ChartFormat format);

}  // namespace jazzccg::draw
