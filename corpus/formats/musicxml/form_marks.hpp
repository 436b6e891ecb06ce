#pragma once

#include <string>
#include <vector>

#include "corpus/form/chart.hpp"
#include "corpus/formats/musicxml/measure_walk.hpp"

namespace jazzccg {

/// Gathers the repeats, endings, jumps and section letters of one measure, from all its parts.
class MeasureMarks {
 public:
  void read(const TimedElement& element);
  /// Marks the bar being written.
  void apply(Chart& chart) const;

 private:
  void read_barline(pugi::xml_node barline);
  void read_sound(pugi::xml_node sound);
  void read_printed(pugi::xml_node sign, double onset);

  FormMarks played_;   ///< From `barline` and `sound`.
  FormMarks printed_;  ///< From signs and words, which count where the measure has no `sound` for them.
  bool has_sound_ = false;
  bool closes_previous_ = false;
  bool double_bar_before_ = false;
  std::string section_;
  std::string advice_;
};

}  // namespace jazzccg
