#include "render/draw/chart.hpp"

#include <algorithm>
#include <array>

#include "jazzccg/scores.hpp"
#include "render/draw/links.hpp"

namespace jazzccg::draw {
namespace {

/// Paints one line of a chart.
class SystemPainter {
 public:
  /// `held` is the chord that sounds as the line starts.
  SystemPainter(const Tune& tune, const Sheet& sheet, const System& system, int held)
      : tune_(tune), sheet_(sheet), system_(system), held_(held) {}

  Drawing paint(const SystemLinks& links, double width) {
    drawing_.width = width;
    const double above = paint_long_section_name();
    top_ = above + (sheet_.arrows.empty() ? 8 : links.headroom() + 2);
    baseline_ = top_ + 29;
    bottom_ = row_baseline(sheet_.rows.size()) - (sheet_.regions.empty() ? 8 : -5);
    drawing_.height = bottom_ + 4;
    paint_regions();
    paint_margin();
    Group& staff = drawing_.group();
    for (const Measure& measure : system_) paint_measure(staff, measure);
    for (const LinkPiece& piece : links.brackets)
      draw_bracket(drawing_.group("tie", {piece.link.from, piece.link.to}), piece, baseline_ + 4);
    for (const LinkPiece& piece : links.arrows)
      draw_arrow(drawing_.group("tie", {piece.link.from}), piece, top_ + 6);
    return std::move(drawing_);
  }

 private:
  /// The row after the last holds the names of the keys.
  double row_baseline(std::size_t row) const {
    double y = baseline_ + (sheet_.brackets.empty() ? 4 : 7);
    for (std::size_t above = 0; above <= row; ++above)
      y += (above < sheet_.rows.size() ? sheet_.rows[above].size : key_name_size) + 5;
    return y;
  }

  std::string_view section() const {
    return system_.front().starts_bar ? tune_.bars[system_.front().bar].section : std::string_view();
  }
  bool section_fits_margin() const { return width_of(section(), 13) <= chart_margin - 12; }

  /// Returns the height that it takes.
  double paint_long_section_name() {
    if (section_fits_margin()) return 0;
    Drawing name = paragraph(section(), 13, "strong", drawing_.width - 2 * chart_margin - 12);
    name.groups[0].offset = {chart_margin + 6, 9};
    name.groups[0].boxes.push_back({{-6, -1}, name.width + 12, name.height + 1, "frame", 2});
    drawing_.groups.push_back(std::move(name.groups[0]));
    return name.height + 10;
  }

  void paint_margin() {
    Group& margin = drawing_.group();
    constexpr double edge = chart_margin - 6;
    const bool has_letter = !section().empty() && section_fits_margin();
    if (has_letter) {
      margin.boxes.push_back({{edge - 23, top_ + 1}, 23, 21, "frame", 2});
      margin.labels.push_back(
          {{edge - 11.5, top_ + 16}, plain(std::string(section())), 13, "strong", Anchor::middle});
    }
    const auto note = [&](double y, const std::string& text) {
      margin.labels.push_back(
          {{edge, y}, plain(text), std::min(11.0, edge / width_of(text, 1)), "quiet", Anchor::end});
    };
    if (system_.front().starts_bar)
      note(top_ + (has_letter ? 35 : 12), std::to_string(measure_of(tune_, system_.front().bar + 1)));
    for (std::size_t row = 0; row < sheet_.rows.size(); ++row) {
      if (!sheet_.rows[row].name.empty()) note(row_baseline(row), sheet_.rows[row].name);
    }
  }

  void paint_regions() {
    if (sheet_.regions.empty()) return;
    int region = sheet_.region_of[held_];
    double left = system_.front().x;
    for (const Measure& measure : system_) {
      for (const Cell& cell : measure.cells) {
        if (sheet_.region_of[cell.chord] == region) continue;
        const double edge =
            &cell == measure.cells.data() && cell.share == 0 ? measure.x : cell.x - bar_padding;
        paint_region(region, left, edge);
        region = sheet_.region_of[cell.chord];
        left = edge;
      }
    }
    paint_region(region, left, system_.back().right());
  }

  void paint_region(int index, double left, double right) {
    constexpr std::array<std::string_view, tint_count> tints = {"tint0", "tint1", "tint2",
                                                                "tint3", "tint4", "tint5"};
    if (right <= left) return;
    const KeyRegion& region = sheet_.regions[index];
    Group& group = drawing_.group(tints[region.tint]);
    group.boxes.push_back({{left, top_}, right - left, bottom_ - top_, "region"});
    group.line({left, bottom_}, {right, bottom_}, "underline");
    // A key that only runs on from the line before may have no room for its name.
    if (width_of(region.name, key_name_size) + bar_padding <= right - left) {
      group.labels.push_back({{left + bar_padding, row_baseline(sheet_.rows.size()) - 1},
                              plain(region.name),
                              key_name_size,
                              "key"});
    }
  }

  void paint_measure(Group& staff, const Measure& measure) {
    const Bar& bar = tune_.bars[measure.bar];
    const double foot = row_baseline(sheet_.rows.size() - 1) + 4;
    const auto bar_line = [&](double x, std::string_view style) { staff.line({x, top_}, {x, foot}, style); };
    if (measure.starts_bar) bar_line(measure.x, bar.section.empty() ? "rule" : "rule heavy");
    if (measure.ends_bar && &measure == &system_.back()) {
      const bool is_last = measure.bar + 1 == std::ssize(tune_.bars);
      bar_line(measure.right(), is_last ? "rule heavy" : "rule");
      if (is_last) bar_line(measure.right() - 4, "rule");
    }
    if (measure.meter_width > 0) {
      const double x = measure.x + 4 + measure.meter_width / 2;
      staff.labels.push_back(
          {{x, baseline_ - 11}, plain(std::to_string(bar.meter.beats)), 14, "strong", Anchor::middle});
      staff.labels.push_back(
          {{x, baseline_ + 5}, plain(std::to_string(bar.meter.unit)), 14, "strong", Anchor::middle});
    }
    // A slash shows that the chord before goes on into this bar.
    const double slash = measure.x + measure.meter_width + bar_padding + 2;
    if (measure.cells.empty() || (measure.bar > 0 && measure.cells.front().x > slash + 20))
      staff.line({slash, baseline_}, {slash + 11, baseline_ - 16}, "rule heavy held");
    for (const Cell& cell : measure.cells) paint_chord(cell, foot);
  }

  void paint_chord(const Cell& cell, double foot) {
    const SheetChord& chord = sheet_.chords[cell.chord];
    Group& group = drawing_.group(chord.doubtful ? "chord doubtful" : "chord", {cell.chord});
    group.boxes.push_back({{cell.x - 5, top_ + 3},
                           cell.width - 3,
                           foot - top_ - 3,
                           chord.disputed ? "spot disputed" : "spot",
                           4});
    group.labels.push_back({{cell.x, baseline_}, chord.symbol, symbol_size, "symbol"});
    for (std::size_t row = 0; row < sheet_.rows.size(); ++row)
      group.labels.push_back(
          {{cell.x, row_baseline(row)}, chord.rows[row], sheet_.rows[row].size, sheet_.rows[row].style});
  }

  const Tune& tune_;
  const Sheet& sheet_;
  const System& system_;
  int held_;
  Drawing drawing_;
  double top_ = 0;
  double baseline_ = 0;
  double bottom_ = 0;
};

}  // namespace

Drawings chart_lines(const Tune& tune, const Sheet& sheet, ChartFormat format) {
  const std::vector<System> systems = systems_of(tune, sheet, format);
  const std::vector<SystemLinks> links = links_of(tune, sheet, systems);
  double width = format.width;
  for (const System& system : systems) width = std::max(width, system.back().right() + chart_margin);
  Drawings lines;
  int held = 0;
  for (const System& system : systems) {
    lines.push_back(SystemPainter(tune, sheet, system, held).paint(links[lines.size()], width));
    lines.back().caption = "From bar " + std::to_string(measure_of(tune, system.front().bar + 1));
    for (const Measure& measure : system) {
      if (!measure.cells.empty()) held = measure.cells.back().chord;
    }
  }
  return lines;
}

Drawings chart_legend(const Sheet& sheet) {
  Drawings entries;
  const auto sample = [&](const std::string& meaning) -> Group& {
    return entries.emplace_back(Drawing{.width = 46, .height = 24, .caption = meaning}).group();
  };
  if (!sheet.brackets.empty()) draw_bracket(sample("ii–V"), {{}, 6, 38}, 11);
  if (!sheet.arrows.empty()) draw_arrow(sample("dominant resolves"), {{}, 2, 38}, 20);
  if (std::ranges::any_of(sheet.arrows, &Link::dashed) || std::ranges::any_of(sheet.brackets, &Link::dashed))
    draw_arrow(sample("tritone substitute"), {{.dashed = true}, 2, 38}, 20);
  if (std::ranges::any_of(sheet.chords, &SheetChord::doubtful))
    sample("doubtful").labels.push_back({{38, 17}, plain("?"), 15, "numeral", Anchor::end});
  if (std::ranges::any_of(sheet.chords, &SheetChord::disputed))
    sample("the readings differ").boxes.push_back({{14, 3}, 24, 18, "spot disputed", 4});
  return entries;
}

}  // namespace jazzccg::draw
