#include "render/markup/svg.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "embedded/figure_css.hpp"

namespace jazzccg::markup {
namespace {

/// To a tenth, which is finer than any screen shows.
std::string number(double value) {
  const long tenths = std::lround(10 * std::abs(value));
  std::string digits = (value < 0 && tenths > 0 ? "-" : "") + std::to_string(tenths / 10);
  if (tenths % 10 != 0) digits.append(".").push_back(static_cast<char>('0' + tenths % 10));
  return digits;
}

std::string unless_zero(double value) { return value == 0 ? "" : number(value); }
std::string coordinates(draw::Spot spot) { return number(spot.x) + ' ' + number(spot.y); }

void write_box(Writer& out, const draw::Box& box) {
  out.empty("rect", {{"class", std::string(box.style)},
                     {"x", unless_zero(box.corner.x)},
                     {"y", unless_zero(box.corner.y)},
                     {"width", number(box.width)},
                     {"height", number(box.height)},
                     {"rx", unless_zero(box.radius)}});
}

std::string path_data(const draw::Stroke& stroke) {
  std::string data = 'M' + coordinates(stroke.from);
  draw::Spot at = stroke.from;
  for (const auto& [to, control] : stroke.bends) {
    if (control) {
      data += 'Q' + coordinates(*control) + ' ' + coordinates(to);
    } else if (to.x != at.x || to.y != at.y) {
      data += to.y == at.y ? 'H' + number(to.x) : to.x == at.x ? 'V' + number(to.y) : 'L' + coordinates(to);
    }
    at = to;
  }
  return data;
}

/// Neighbours of one style share an element.
void write_strokes(Writer& out, const std::vector<draw::Stroke>& strokes) {
  for (auto stroke = strokes.begin(); stroke != strokes.end();) {
    const std::string_view style = stroke->style;
    std::string data;
    for (; stroke != strokes.end() && stroke->style == style; ++stroke) data += path_data(*stroke);
    out.empty("path", {{"class", std::string(style)}, {"d", std::move(data)}});
  }
}

Attributes type_of(const draw::Label& label) {
  constexpr const char* anchors[] = {"", "middle", "end"};
  return {{"class", std::string(label.style)},
          {"font-size", number(label.size)},
          {"text-anchor", anchors[static_cast<int>(label.anchor)]}};
}

/// Runs are raised with `dy`, since `baseline-shift` is not drawn everywhere.
void write_label(Writer& out, const draw::Label& label, Attributes type) {
  if (std::ranges::all_of(label.text, [](const draw::Run& run) { return run.text.empty(); })) return;
  type.insert(type.end(), {{"x", number(std::round(label.at.x))}, {"y", number(std::round(label.at.y))}});
  out.open("text", type);
  double rise = 0;
  for (const draw::Run& run : label.text) {
    const double shift = rise - std::round(label.size * draw::rise_of(run.level));
    rise -= shift;
    const std::string size =
        run.level == draw::Level::normal ? "" : number(std::round(label.size * draw::scale_of(run.level)));
    if (size.empty() && shift == 0) {
      out.text(run.text);
    } else {
      out.element("tspan", run.text, {{"dy", unless_zero(shift)}, {"font-size", size}});
    }
  }
  out.close();
}

/// Neighbours in one type state it once.
void write_labels(Writer& out, const std::vector<draw::Label>& labels) {
  for (auto label = labels.begin(); label != labels.end();) {
    const auto end = std::find_if(label, labels.end(), [&](const draw::Label& other) {
      return other.style != label->style || other.size != label->size || other.anchor != label->anchor;
    });
    const bool is_shared = end - label > 1;
    if (is_shared) out.open("g", type_of(*label));
    for (; label != end; ++label) write_label(out, *label, is_shared ? Attributes() : type_of(*label));
    if (is_shared) out.close();
  }
}

void write_groups(Writer& out, const draw::Drawing& drawing) {
  for (const draw::Group& group : drawing.groups) {
    const bool is_moved = group.offset.x != 0 || group.offset.y != 0;
    const bool is_bare = !is_moved && group.style.empty() && group.chords.empty() && group.hint.empty();
    if (!is_bare) {
      out.open("g", {{"class", std::string(group.style)},
                     {"data-chords", fmt::format("{}", fmt::join(group.chords, " "))},
                     {"transform", is_moved ? "translate(" + coordinates(group.offset) + ')' : ""}});
    }
    if (!group.hint.empty()) out.element("title", group.hint);
    for (const draw::Box& box : group.boxes) write_box(out, box);
    write_strokes(out, group.strokes);
    write_labels(out, group.labels);
    if (!is_bare) out.close();
  }
}

Attributes frame_of(const draw::Drawing& drawing, double margin) {
  const draw::Spot size{std::ceil(drawing.width) + 2 * margin, std::ceil(drawing.height) + 2 * margin};
  return {{"class", "figure"},
          {"width", number(size.x)},
          {"height", number(size.y)},
          {"viewBox", coordinates({-margin, -margin}) + ' ' + coordinates(size)}};
}

}  // namespace

void write_svg(Writer& out, const draw::Drawing& drawing) {
  Attributes attributes = frame_of(drawing, 0);
  attributes.insert(attributes.end(), {{"role", "group"}, {"aria-label", drawing.caption}});
  out.open("svg", attributes);
  write_groups(out, drawing);
  out.close();
}

std::string svg_file(const draw::Drawing& drawing) {
  constexpr double margin = 20;
  Attributes attributes = frame_of(drawing, margin);
  attributes.insert(attributes.end(), {{"xmlns", "http://www.w3.org/2000/svg"}, {"role", "img"}});
  Writer out(Syntax::xml);
  out.open("svg", attributes).element("title", drawing.caption);
  out.open("style").trusted(embedded::figure_css()).close();
  write_box(out, {{-margin, -margin},
                  std::ceil(drawing.width) + 2 * margin,
                  std::ceil(drawing.height) + 2 * margin,
                  "paper",
                  8});
  write_groups(out, drawing);
  return out.finish();
}

}  // namespace jazzccg::markup
