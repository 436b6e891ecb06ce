#pragma once

#include "render/draw/drawing.hpp"
#include "render/markup/writer.hpp"

namespace jazzccg::markup {

/// A drawing inside a page, which brings the style sheet.
void write_svg(Writer& out, const draw::Drawing& drawing);

/// A file of its own, on white paper so that it reads on any background.
std::string svg_file(const draw::Drawing& drawing);

}  // namespace jazzccg::markup
