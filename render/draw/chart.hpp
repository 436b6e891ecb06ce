#pragma once

#include "render/draw/drawing.hpp"
#include "render/draw/systems.hpp"

namespace jazzccg::draw {

/// A lead sheet, as one drawing for each line so that a page can break between them. All have one width.
Drawings chart_lines(const Tune& tune, const Sheet& sheet, ChartFormat format);

/// A sample of each sign that the sheet uses, with its meaning as the caption.
Drawings chart_legend(const Sheet& sheet);

}  // namespace jazzccg::draw
