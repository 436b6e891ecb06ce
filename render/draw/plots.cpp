#include "render/draw/plots.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "render/wording.hpp"

namespace jazzccg::draw {
namespace {

constexpr double tick_size = 11;

/// Maps percentages to a stretch of the drawing.
struct Axis {
  double low = 0;
  double high = 100;
  double step = 20;
  double from = 0;
  double to = 0;

  double operator()(double value) const { return from + (to - from) * (value - low) / (high - low); }
  int steps() const { return static_cast<int>(std::lround((high - low) / step)); }
  double tick(int index) const { return low + index * step; }
};

Axis axis_around(double least, double most, double from, double to) {
  double step = 20;
  for (const double finer : {10, 5, 2, 1}) {
    if ((most - least) / finer <= 6) step = finer;
  }
  const double high = std::max(step, step * std::ceil(most / step));
  return {std::min(high - step, step * std::floor(least / step)), high, step, from, to};
}

void draw_x_axis(Group& group, const Axis& axis, double top, double bottom, const std::string& name) {
  for (int index = 0; index <= axis.steps(); ++index) {
    const double x = axis(axis.tick(index));
    group.line({x, top}, {x, bottom}, "grid");
    group.labels.push_back(
        {{x, bottom + 16}, plain(fmt::format("{:g}", axis.tick(index))), tick_size, "quiet", Anchor::middle});
  }
  group.labels.push_back(
      {{(axis.from + axis.to) / 2, bottom + 34}, plain(name), 12, "quiet", Anchor::middle});
}

void draw_dot(Drawing& drawing, Spot at, double radius, std::string hint) {
  Group& group = drawing.group();
  group.hint = std::move(hint);
  group.boxes.push_back({{at.x - radius, at.y - radius}, 2 * radius, 2 * radius, "dot", radius});
}

struct Sample {
  double f = 0;
  std::string name;
};

/// A row for each system. `samples` gives its values, and `draw_row` paints them about a height.
template <class Samples, class DrawRow>
Drawing rows_plot(const Report& report, std::string caption, Samples samples, DrawRow draw_row) {
  constexpr double row_height = 44;
  double least = 100;
  double most = 0;
  double names = 0;
  for (const SystemResult& system : report.results) {
    names = std::max(names, width_of(system.parser, 13));
    for (const Sample& sample : samples(system)) {
      least = std::min(least, sample.f);
      most = std::max(most, sample.f);
    }
  }
  const double bottom = row_height * static_cast<double>(report.results.size());
  const Axis axis = axis_around(least, most, names + 14, names + 344);
  Drawing drawing{axis.to + 16, bottom + 40, std::move(caption)};
  Group& frame = drawing.group();
  draw_x_axis(frame, axis, 0, bottom, "TSED F (%)");
  double y = row_height / 2;
  for (const SystemResult& system : report.results) {
    frame.labels.push_back({{names, y + 4}, plain(system.parser), 13, "", Anchor::end});
    draw_row(drawing, system, axis, y);
    y += row_height;
  }
  return drawing;
}

/// A dot for each sample, spread over the row's height, and a bar at the overall F.
template <class Samples>
Drawing strip_plot(const Report& report, std::string caption, double radius, Samples samples) {
  return rows_plot(report, std::move(caption), samples,
                   [&](Drawing& drawing, const SystemResult& system, const Axis& axis, double y) {
                     double spread = 0;
                     for (const Sample& sample : samples(system)) {
                       spread = std::fmod(spread + 0.618, 1.0);
                       draw_dot(drawing, {axis(sample.f), y + 24 * (spread - 0.5)}, radius,
                                fmt::format("{}: {:.1f}", sample.name, sample.f));
                     }
                     const double x = axis(std::clamp(system.tsed.f, axis.low, axis.high));
                     drawing.group().line({x, y - 17}, {x, y + 17}, "rule heavy");
                   });
}

}  // namespace

Drawing interval_plot(const Report& report) {
  const auto ends = [](const SystemResult& system) {
    return std::vector<Sample>{{system.f_low}, {system.tsed.f}, {system.f_high}};
  };
  return rows_plot(
      report, "F with its 95% bootstrap interval", ends,
      [](Drawing& drawing, const SystemResult& system, const Axis& axis, double y) {
        Group& group = drawing.group();
        group.line({axis(system.f_low), y}, {axis(system.f_high), y}, "link");
        for (const double end : {system.f_low, system.f_high})
          group.line({axis(end), y - 4}, {axis(end), y + 4}, "link");
        const std::string value = fmt::format("{:.1f}", system.tsed.f);
        group.labels.push_back({{axis(system.tsed.f), y - 9}, plain(value), tick_size, "", Anchor::middle});
        draw_dot(drawing, {axis(system.tsed.f), y}, 4.5, system.parser + ": " + value);
      });
}

Drawing fold_plot(const Report& report) {
  return strip_plot(report, "F of each fold; the bar is the overall F", 4, [&](const SystemResult& system) {
    std::vector<Sample> samples;
    samples.reserve(system.folds.size());
    for (const Accuracy& fold : system.folds)
      samples.push_back({fold.f, fmt::format("Fold {}", samples.size() % std::max(report.folds, 1))});
    return samples;
  });
}

Drawing tune_plot(const Report& report) {
  return strip_plot(report, "F of each tune; the bar is the overall F", 2.6, [&](const SystemResult& system) {
    std::vector<Sample> samples;
    samples.reserve(system.tunes.size());
    for (const TuneResult& result : system.tunes)
      samples.push_back({result.tsed.f, title_of(report.tunes[result.tune].title)});
    return samples;
  });
}

Drawing calibration_plot(const SystemResult& system) {
  const Axis across{.from = 34, .to = 294};
  const Axis up{.from = 290, .to = 30};
  Drawing drawing{
      310, 330,
      fmt::format("{}: mean gap {:.1f} points", system.parser, system.calibration_error.value_or(0))};
  Group& frame = drawing.group();
  draw_x_axis(frame, across, up.to, up.from, "Confidence (%)");
  for (int index = 0; index <= up.steps(); ++index) {
    const double y = up(up.tick(index));
    frame.line({across.from, y}, {across.to, y}, "grid");
    frame.labels.push_back({{across.from - 10, y + 4},
                            plain(fmt::format("{:g}", up.tick(index))),
                            tick_size,
                            "quiet",
                            Anchor::end});
  }
  frame.labels.push_back({{2, 14}, plain("Right schema (%)"), 12, "quiet"});
  frame.line({across(0), up(0)}, {across(100), up(100)}, "rule dashed");
  int most = 1;
  for (const CalibrationBin& bin : system.calibration) most = std::max(most, bin.chords);
  for (const CalibrationBin& bin : system.calibration) {
    if (bin.chords == 0) continue;
    draw_dot(drawing, {across(bin.confidence), up(bin.accuracy)},
             2.5 + 6.5 * std::sqrt(1.0 * bin.chords / most),
             fmt::format("{}: {:.1f}% sure, {:.1f}% right", counted(bin.chords, "chord"), bin.confidence,
                         bin.accuracy));
  }
  return drawing;
}

}  // namespace jazzccg::draw
