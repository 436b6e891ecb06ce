#include "render/draw/drawing.hpp"

#include <algorithm>
#include <cmath>

namespace jazzccg::draw {

void Group::arrow(Stroke stroke) {
  constexpr double length = 8;
  constexpr double half_width = 3.4;
  const Spot tip = stroke.bends.back().to;
  const Spot before = stroke.bends.back().control.value_or(
      stroke.bends.size() > 1 ? stroke.bends[stroke.bends.size() - 2].to : stroke.from);
  const double angle = std::atan2(tip.y - before.y, tip.x - before.x);
  const auto behind_tip = [&](double back, double aside) {
    return Spot{tip.x - back * std::cos(angle) - aside * std::sin(angle),
                tip.y - back * std::sin(angle) + aside * std::cos(angle)};
  };
  // The stroke ends under the head, so that the tip stays sharp.
  stroke.bends.back().to = behind_tip(length / 2, 0);
  strokes.push_back(std::move(stroke));
  strokes.push_back({tip, {{behind_tip(length, half_width)}, {behind_tip(length, -half_width)}}, "head"});
}

Drawing paragraph(std::string_view text, double size, std::string_view style, double width) {
  Drawing drawing;
  Group& lines = drawing.group();
  for (std::string& line : wrap(text, size, width)) {
    drawing.width = std::max(drawing.width, width_of(line, size));
    lines.labels.push_back({{0, drawing.height + size}, plain(std::move(line)), size, style});
    drawing.height += std::ceil(1.35 * size);
  }
  return drawing;
}

Drawing flow(Drawings parts, double width, double gap) {
  Drawing whole;
  Spot at;
  for (Drawing& part : parts) {
    if (at.x > 0 && at.x + part.width > width) at = {0, whole.height + gap};
    for (Group& group : part.groups) {
      group.offset = {group.offset.x + at.x, group.offset.y + at.y};
      whole.groups.push_back(std::move(group));
    }
    whole.width = std::max(whole.width, at.x + part.width);
    whole.height = std::max(whole.height, at.y + part.height);
    at.x += part.width + gap;
  }
  return whole;
}

Drawing captioned(Drawing drawing) {
  Drawing caption = paragraph(drawing.caption, 13, "quiet", std::max(drawing.width, 160.0));
  return flow({std::move(caption), std::move(drawing)}, 0, 4);
}

}  // namespace jazzccg::draw
