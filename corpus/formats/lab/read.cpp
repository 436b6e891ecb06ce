// Harte labels in a `.lab` file: start, end and label on each line. Seconds say nothing of bars.
#include <vector>

#include "base/limits.hpp"
#include "corpus/format.hpp"
#include "corpus/symbols.hpp"

namespace jazzccg {
namespace {

struct LabLine {
  double start = 0;
  std::string_view label;
  int number = 0;
};

std::string_view without_cell_quotes(std::string_view cell) {
  return cell.size() >= 2 && cell.front() == '"' && cell.back() == '"' ? cell.substr(1, cell.size() - 2)
                                                                       : cell;
}

/// Spreadsheets separate with commas or semicolons, and may write a decimal comma.
std::optional<LabLine> parse_lab_line(std::string_view line, bool commas_separate) {
  const auto separates = [&](char c) { return is_space(c) || c == ';' || (commas_separate && c == ','); };
  const auto take_time = [&] {
    const auto time =
        parse_number(without_cell_quotes(take_while(line, [&](char c) { return !separates(c); })));
    take_while(line, separates);
    return time;
  };
  const auto start = take_time();
  const auto end = take_time();
  while (!line.empty() && (separates(line.back()) || line.back() == ',')) line.remove_suffix(1);
  if (start && end && !line.empty()) return LabLine{*start, without_cell_quotes(line)};
  return {};
}

std::optional<LabLine> parse_lab_line(std::string_view line) {
  const auto spaced = parse_lab_line(line, false);
  return spaced ? spaced : parse_lab_line(line, true);
}

bool is_lab_heading(std::string_view line) {
  const std::string words = folded(line);
  return line.starts_with('#') || (contains(words, "start") && contains(words, "end"));
}

void read_lab(Excerpt excerpt, Tune& tune) {
  std::vector<LabLine> labels;
  for (Lines lines(excerpt); lines.next();) {
    if (is_lab_heading(lines.text())) continue;
    const auto line = parse_lab_line(lines.text());
    if (!line)
      throw lines.error("expected a start, an end and a label, found " + in_quotes(lines.text()),
                        lines.text());
    if (labels.size() >= max_chords) throw too_many_chords();
    labels.push_back({line->start, line->label, lines.number()});
  }
  std::stable_sort(labels.begin(), labels.end(),
                   [](const auto& a, const auto& b) { return a.start < b.start; });
  tune.timed = false;
  Chart chart(tune);
  for (const LabLine& line : labels) {
    try {
      chart.add_bar_of(harte_chord(line.label, chart));
    } catch (const Error& error) {
      throw error.within({.line = line.number});
    }
  }
  chart.play();
}

bool recognises_lab(std::string_view head) {
  for (Lines lines(head); lines.next();) {
    if (!is_lab_heading(lines.text())) return parse_lab_line(lines.text()) && !contains(lines.text(), '|');
  }
  return false;
}

}  // namespace

const Format lab_format{"lab", recognises_lab, nullptr, read_lab};

}  // namespace jazzccg
