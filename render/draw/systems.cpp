#include "render/draw/systems.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>
#include <span>

#include "music/played_bars.hpp"
#include "music/timeline.hpp"

namespace jazzccg::draw {
namespace {

double cell_width(const Sheet& sheet, int index) {
  constexpr double gap = 12;
  const SheetChord& chord = sheet.chords[index];
  double width = width_of(chord.symbol, symbol_size);
  for (std::size_t row = 0; row < sheet.rows.size(); ++row)
    width = std::max(width, width_of(chord.rows[row], sheet.rows[row].size));
  if (sheet.starts_region(index))
    width = std::max(width, width_of(sheet.regions[sheet.region_of[index]].name, key_name_size));
  return std::ceil(width) + gap;
}

double meter_width(Meter meter) {
  return std::ceil(width_of(std::to_string(std::max(meter.beats, meter.unit)), 15)) + 8;
}

/// Each with the least width that it needs.
std::vector<Measure> measures_of(const Tune& tune, const Sheet& sheet, double room) {
  constexpr double empty_width = 40;
  std::vector<Measure> measures;
  int bar = 0;
  for (const PlayedBar& played : played_bars(tune)) {
    const double lead = played.changes_meter || (bar == 0 && tune.timed) ? meter_width(played.bar.meter) : 0;
    measures.push_back({.bar = bar, .meter_width = lead, .width = lead + bar_padding});
    for (const Chord& chord : played.chords) {
      const int index = static_cast<int>(&chord - tune.chords.data());
      const double share =
          played.bar.duration > 0 ? (chord.onset - played.bar.onset) / played.bar.duration : 0;
      const Cell cell{index, std::clamp(share, 0.0, 1.0), cell_width(sheet, index)};
      if (!measures.back().cells.empty() && measures.back().width + cell.width > room) {
        measures.back().ends_bar = false;
        measures.push_back({.bar = bar, .starts_bar = false, .width = bar_padding});
      }
      measures.back().cells.push_back(cell);
      measures.back().width += cell.width;
    }
    measures.back().width = std::max(measures.back().width, lead + empty_width);
    ++bar;
  }
  return measures;
}

double total_width(std::span<const Measure> measures) {
  double width = 0;
  for (const Measure& measure : measures) width += measure.width;
  return width;
}

/// Bars get equal widths, but for those that need more.
void share_out(System& system, double room) {
  std::vector<double> needs;
  for (const Measure& measure : system) needs.push_back(measure.width);
  std::sort(needs.begin(), needs.end());
  for (; !needs.empty() && needs.back() * static_cast<double>(needs.size()) > room; needs.pop_back())
    room -= needs.back();
  if (needs.empty()) return;
  for (Measure& measure : system)
    measure.width = std::max(measure.width, room / static_cast<double>(needs.size()));
}

/// Chords stand where their beats fall, and give way to their neighbours.
void place_cells(Measure& measure) {
  const double start = measure.x + measure.meter_width + bar_padding;
  const bool is_whole_bar = measure.starts_bar && measure.ends_bar;
  double free = start;
  for (Cell& cell : measure.cells) {
    cell.x =
        std::max(free, is_whole_bar ? std::round(start + cell.share * (measure.right() - start)) : start);
    free = cell.x + cell.width;
  }
  double limit = measure.right();
  for (Cell& cell : std::views::reverse(measure.cells)) limit = cell.x = std::min(cell.x, limit - cell.width);
}

System placed(std::span<const Measure> measures, double room) {
  System system(measures.begin(), measures.end());
  share_out(system, room);
  double x = chart_margin;
  for (Measure& measure : system) {
    measure.x = std::round(x);
    x += measure.width;
    measure.width = std::round(x) - measure.x;
    place_cells(measure);
  }
  return system;
}

/// The bars up to the next section, at most `most`. A pickup stands apart, so that phrases start lines.
std::size_t phrase_length(const Tune& tune, std::span<const Measure> rest, std::size_t most) {
  if (rest.front().bar == 0 && has_pickup(tune.bars)) return 1;
  std::size_t count = 1;
  for (std::size_t bars = 1; count < rest.size(); ++count) {
    if (rest[count].starts_bar && (++bars > most || !tune.bars[rest[count].bar].section.empty())) break;
  }
  return count;
}

}  // namespace

std::vector<System> systems_of(const Tune& tune, const Sheet& sheet, ChartFormat format) {
  const double room = format.width - 2 * chart_margin;
  const std::vector<Measure> measures = measures_of(tune, sheet, room);
  std::vector<System> systems;
  for (std::span<const Measure> rest = measures; !rest.empty();) {
    std::span<const Measure> phrase = rest.first(phrase_length(tune, rest, format.bars_per_line));
    rest = rest.subspan(phrase.size());
    const bool is_crowded = total_width(phrase) > room;
    while (!phrase.empty()) {
      std::size_t count = phrase.size();
      while (count > 1 && total_width(phrase.first(count)) > room) count = (count + 1) / 2;
      const double natural = is_crowded ? room : room * static_cast<double>(count) / format.bars_per_line;
      systems.push_back(placed(phrase.first(count), std::max(natural, total_width(phrase.first(count)))));
      phrase = phrase.subspan(count);
    }
  }
  return systems;
}

}  // namespace jazzccg::draw
