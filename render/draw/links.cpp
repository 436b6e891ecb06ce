#include "render/draw/links.hpp"

#include <algorithm>
#include <cmath>

#include "jazzccg/scores.hpp"

namespace jazzccg::draw {
namespace {

constexpr double lane_height(int lane) { return 15 + 12 * lane; }

struct SymbolPlace {
  int system = 0;
  double left = 0;
  double width = 0;

  double at(double share) const { return std::round(left + share * width); }
};

std::vector<SymbolPlace> symbol_places(const Sheet& sheet, const std::vector<System>& systems) {
  std::vector<SymbolPlace> places(sheet.chords.size());
  for (int system = 0; system < std::ssize(systems); ++system) {
    for (const Measure& measure : systems[system]) {
      for (const Cell& cell : measure.cells)
        places[cell.chord] = {system, cell.x, width_of(sheet.chords[cell.chord].symbol, symbol_size)};
    }
  }
  return places;
}

void assign_lanes(std::vector<LinkPiece>& pieces) {
  std::ranges::stable_sort(pieces, {}, [](const LinkPiece& piece) { return piece.right - piece.left; });
  for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
    for (auto shorter = pieces.begin(); shorter != piece; ++shorter) {
      if (shorter->left < piece->right && piece->left < shorter->right)
        piece->lane = std::max(piece->lane, shorter->lane + 1);
    }
  }
}

}  // namespace

double SystemLinks::headroom() const {
  double room = lane_height(0);
  for (const LinkPiece& piece : arrows)
    room = std::max(room, lane_height(piece.lane) + (piece.far_bar > 0 ? 2 : 0));
  return room;
}

std::vector<SystemLinks> links_of(const Tune& tune, const Sheet& sheet, const std::vector<System>& systems) {
  const std::vector<SymbolPlace> places = symbol_places(sheet, systems);
  std::vector<SystemLinks> links(systems.size());
  const auto add = [&](std::vector<LinkPiece> SystemLinks::* kind, const Link& link, double leave,
                       double reach) {
    const SymbolPlace& from = places.at(link.from);
    const SymbolPlace& to = places.at(link.to);
    if (from.system == to.system && link.from < link.to) {
      (links[from.system].*kind).push_back({link, from.at(leave), to.at(reach)});
      return;
    }
    const int far_bar = to.system == from.system + 1 ? 0 : measure_of(tune, tune.chords[link.to].bar);
    (links[from.system].*kind)
        .push_back({link, from.at(leave), systems[from.system].back().right(), true, false, far_bar});
    std::vector<LinkPiece>& arriving = links[to.system].*kind;
    const bool is_drawn = std::ranges::any_of(arriving, [&](const LinkPiece& piece) {
      return !piece.starts && piece.link.to == link.to && piece.link.dashed == link.dashed;
    });
    if (!is_drawn) arriving.push_back({link, chart_margin - 12, to.at(reach), false, true});
  };
  for (const Link& link : sheet.arrows) add(&SystemLinks::arrows, link, 0.6, 0.25);
  for (const Link& link : sheet.brackets) add(&SystemLinks::brackets, link, 0, 0.95);
  for (SystemLinks& line : links) assign_lanes(line.arrows);
  return links;
}

void draw_arrow(Group& group, const LinkPiece& piece, double foot) {
  const double top = foot - lane_height(piece.lane);
  const double bend = std::min((piece.right - piece.left) / (piece.starts && piece.ends ? 2 : 1), 45.0);
  Stroke stroke{{piece.left, piece.starts ? foot : top}, {}, piece.link.dashed ? "link dashed" : "link"};
  if (piece.starts) stroke.bends.push_back({{piece.left + bend, top}, Spot{piece.left + bend / 3, top}});
  stroke.bends.push_back({{piece.right - (piece.ends ? bend : 0), top}});
  if (piece.ends) {
    stroke.bends.push_back({{piece.right, foot}, Spot{piece.right - bend / 3, top}});
    group.arrow(std::move(stroke));
    return;
  }
  group.strokes.push_back(std::move(stroke));
  if (piece.far_bar == 0) return;
  const std::string target = "to " + std::to_string(piece.far_bar);
  const double size = std::min(10.0, (chart_margin - 3) / width_of(target, 1));
  group.labels.push_back({{piece.right + 3, top + 3.5}, plain(target), size, "target"});
}

void draw_bracket(Group& group, const LinkPiece& piece, double foot) {
  const double low = foot + 5;
  Stroke stroke{{piece.left, piece.starts ? foot : low},
                {{{piece.left, low}}, {{piece.right, low}}},
                piece.link.dashed ? "bracket dashed" : "bracket"};
  if (piece.ends) stroke.bends.push_back({{piece.right, foot}});
  group.strokes.push_back(std::move(stroke));
}

}  // namespace jazzccg::draw
