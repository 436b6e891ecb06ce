#pragma once

#include "jazzccg/parse.hpp"
#include "render/draw/drawing.hpp"

namespace jazzccg::draw {

/// The path on a grid of note names. It crosses itself too often for one grid, so each phrase has its own.
Drawings space_panels(const Tune& tune, const Reading& reading);

}  // namespace jazzccg::draw
