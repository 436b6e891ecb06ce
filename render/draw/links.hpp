#pragma once

#include "render/draw/drawing.hpp"
#include "render/draw/systems.hpp"

// The arrows and brackets of a chart, cut at the ends of its lines.
namespace jazzccg::draw {

/// The part of a link that lies on one line.
struct LinkPiece {
  Link link;
  double left = 0;
  double right = 0;
  bool starts = true;  ///< At its first chord, and not at the edge of the line.
  bool ends = true;
  int far_bar = 0;  ///< The bar that it goes on to, if that is not on the next line.
  int lane = 0;     ///< Longer arrows pass over shorter ones.
};

struct SystemLinks {
  std::vector<LinkPiece> arrows;
  std::vector<LinkPiece> brackets;

  /// The room that the arrows need above the chords.
  double headroom() const;
};

std::vector<SystemLinks> links_of(const Tune& tune, const Sheet& sheet, const std::vector<System>& systems);

/// `foot` is the height at which a link meets its chords.
void draw_arrow(Group& group, const LinkPiece& piece, double foot);
void draw_bracket(Group& group, const LinkPiece& piece, double foot);

}  // namespace jazzccg::draw
