#pragma once

#include <deque>
#include <optional>

#include "render/draw/lettering.hpp"

// What layout yields: placed shapes, in no file format. Y grows downwards. A style is a literal that names
// what a shape means, and the style sheet says how that looks.
namespace jazzccg::draw {

struct Spot {
  double x = 0;
  double y = 0;
};

enum class Anchor : std::uint8_t { start, middle, end };

struct Label {
  Spot at;  ///< On the baseline.
  Lettering text;
  double size = 0;
  std::string_view style;
  Anchor anchor = Anchor::start;
};

struct Box {
  Spot corner;
  double width = 0;
  double height = 0;
  std::string_view style;
  double radius = 0;
};

/// A straight piece of a stroke, or a quadratic curve.
struct Bend {
  Spot to;
  std::optional<Spot> control;
};

struct Stroke {
  Spot from;
  std::vector<Bend> bends;
  std::string_view style;
};

struct Group {
  std::string_view style;
  std::vector<int> chords;  ///< The chords that it shows.
  std::string hint;         ///< What pointing at it says.
  Spot offset;
  std::vector<Label> labels;  ///< Painted over the strokes, which are over the boxes.
  std::vector<Stroke> strokes;
  std::vector<Box> boxes;

  void line(Spot from, Spot to, std::string_view line_style) {
    strokes.push_back({from, {{to}}, line_style});
  }
  /// Adds the stroke, and a head at its end.
  void arrow(Stroke stroke);
};

struct Drawing {
  double width = 0;
  double height = 0;
  std::string caption;
  std::deque<Group> groups;  ///< Later ones lie on top.

  Group& group(std::string_view style = "", std::vector<int> chords = {}) {
    return groups.emplace_back(Group{style, std::move(chords)});
  }
};

using Drawings = std::vector<Drawing>;

/// Wrapped lines of text.
Drawing paragraph(std::string_view text, double size, std::string_view style, double width);

/// Sets the parts in rows no wider than `width`, unless one part is. A width of 0 stacks them.
Drawing flow(Drawings parts, double width, double gap);

/// The drawing under its caption.
Drawing captioned(Drawing drawing);

}  // namespace jazzccg::draw
