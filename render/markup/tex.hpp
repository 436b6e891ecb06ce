#pragma once

#include <string>
#include <string_view>

#include "render/draw/proof.hpp"

namespace jazzccg::markup {

/// Text that TeX prints as typed. It needs the macros of assets/preamble.tex.
std::string tex_text(std::string_view text);

/// A `derivation` with its caption.
std::string tex_proof(const draw::Proof& proof);

/// The labels and the level and plumb strokes of a drawing, under its caption, in LaTeX's own `picture`.
std::string tex_picture(const draw::Drawing& drawing);

}  // namespace jazzccg::markup
