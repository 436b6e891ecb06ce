#include <fmt/format.h>

#include "analysis/methods.hpp"
#include "analysis/outline.hpp"
#include "analysis/window/key_detection.hpp"
#include "analysis/window/regions.hpp"
#include "music/function_names.hpp"

namespace jazzccg::analysis {
namespace window {
namespace {

void label_terminal(const Terminal& terminal, const FunctionGroup& group, ChordAnalysis& reading) {
  reading.numeral = terminal.numeral;
  reading.function = group.function;
  if (!group.function) {
    reading.category = "outside the grammar";
  } else if (terminal.applied) {
    reading.category = "secondary dominant";
  } else {
    reading.category = name_of(*group.function);
  }
}

/// A stretch is parsed with the pivot that follows it, which belongs to both keys. False if only in pieces.
bool parse_stretch(Harmonies harmonies, const Segment& stretch, Analysis& analysis) {
  const int last = std::min(stretch.last + 1, count(harmonies) - 1);
  const std::vector<DegreeGroup> degrees =
      group_by_degree(harmonies, stretch.first, last, plain_key(stretch.key));
  const std::vector<FunctionGroup> groups = group_by_function(degrees);
  for (const FunctionGroup& group : groups) {
    for (const DegreeGroup& degree : group.degrees) {
      for (const Terminal& terminal : degree.terminals) {
        for (int i = terminal.first; i <= std::min(terminal.last, stretch.last); ++i) {
          label_terminal(terminal, group, analysis.chords[i]);
        }
      }
    }
  }
  if (last > stretch.last)
    analysis.chords[last].pivot = {stretch.key, degrees.back().terminals.back().numeral};
  return parse_regions(groups, analysis.tree);
}

}  // namespace
}  // namespace window

Analysis by_window(Harmonies harmonies, const AnalysisOptions& options) {
  const int size = options.window_size;
  const std::vector<Key> keys =
      window::detect_keys(harmonies, size, tonic_of(favoured_key(harmonies, options.home_key)));
  Analysis analysis = outline(harmonies, keys, KeySpeller(harmonies, keys, options.home_key));
  classify_key_changes(analysis.segments, analysis.segments.front().key,
                       [&](const Segment& stretch) { return 2 * (stretch.last - stretch.first + 1) > size; });
  if (count(harmonies) < size) {
    analysis.relaxed.push_back(fmt::format("the tune is shorter than the window of {} chords", size));
  }
  int broken = 0;
  for (const Segment& stretch : analysis.segments) {
    if (!window::parse_stretch(harmonies, stretch, analysis)) ++broken;
  }
  if (broken > 0) {
    analysis.relaxed.push_back(fmt::format("the grammar parses {} of {} stretches only in pieces", broken,
                                           analysis.segments.size()));
  }
  return analysis;
}

}  // namespace jazzccg::analysis
