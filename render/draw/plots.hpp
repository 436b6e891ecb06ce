#pragma once

#include "jazzccg/evaluate.hpp"
#include "render/draw/drawing.hpp"

// The plots of a report. Those of TSED F have a row for each system.
namespace jazzccg::draw {

Drawing interval_plot(const Report& report);
Drawing fold_plot(const Report& report);
Drawing tune_plot(const Report& report);
Drawing calibration_plot(const SystemResult& system);

}  // namespace jazzccg::draw
