#include "corpus/formats/text/bar_line.hpp"

#include "base/text/scan.hpp"

namespace jazzccg {
namespace {

/// The number of strokes in the bar sign at the front of `text`.
int take_stroke(std::string_view& text) {
  if (take_prefix(text, "|") || take_prefix(text, "│") || take_prefix(text, "¦") || take_prefix(text, "𝄀"))
    return 1;
  return take_prefix(text, "‖") || take_prefix(text, "𝄁") || take_prefix(text, "𝄂") ? 2 : 0;
}

}  // namespace

void BarLine::mark(Chart& chart) const {
  chart.previous_marks().closes_repeat |= closes_repeat;
  chart.previous_marks().double_bar |= is_double;
  chart.marks().opens_repeat |= opens_repeat;
  chart.marks().ending |= ending;
}

Passes take_ending_numbers(std::string_view& text) {
  std::string_view rest = text;
  Passes passes = 0;
  do {
    const auto first = take_count(rest);
    if (!first) return 0;
    const int last = take_prefix(rest, "-") ? take_count(rest).value_or(0) : *first;
    for (int pass = *first; pass <= std::min(last, 32); ++pass) passes |= pass_bit(pass);
    take_prefix(rest, ".");
  } while (take_prefix(rest, ","));
  // `|3/4` is a metre and `|3x` a count.
  if (passes == 0 || rest.starts_with('/') || rest.starts_with('x') || rest.starts_with('+')) return 0;
  text = rest;
  return passes;
}

std::optional<BarLine> take_bar_line(std::string_view& text, bool numbers_are_chords) {
  if (take_prefix(text, "𝄆")) return BarLine{.opens_repeat = true};
  if (take_prefix(text, "𝄇")) return BarLine{.closes_repeat = true};
  std::string_view rest = text;
  BarLine line{.closes_repeat = take_prefix(rest, ":")};
  line.is_double = take_prefix(rest, "[");
  int strokes = 0;
  for (int more = take_stroke(rest); more > 0; more = take_stroke(rest))
    strokes = std::min(strokes + more, 2);
  if (strokes == 0) return {};
  const bool final_stop =
      rest.starts_with('.') && (rest.size() == 1 || is_space(rest[1])) && !contains(rest, '|');
  if (final_stop || rest.starts_with(']')) {
    rest.remove_prefix(1);
    line.is_double = true;
  }
  line.is_double = line.is_double || strokes > 1;
  line.opens_repeat = take_prefix(rest, ":");
  if (!numbers_are_chords || rest.substr(0, 2).ends_with('.')) line.ending = take_ending_numbers(rest);
  if (line.ending != 0) take_prefix(rest, ">");
  text = rest;
  return line;
}

bool has_bar_line(std::string_view text) {
  if (contains(text, '|')) return true;
  for (const std::string_view sign : {"│", "¦", "‖", "𝄀", "𝄁", "𝄂", "𝄆", "𝄇"}) {
    if (contains(text, sign)) return true;
  }
  return false;
}

}  // namespace jazzccg
