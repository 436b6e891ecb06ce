#pragma once

#include <string>

#include "corpus/form/chart.hpp"
#include "corpus/formats/musicxml/measure_walk.hpp"

namespace jazzccg {

/// Gathers the repeats, endings, jumps and section letters of one measure, from all its parts.
class MeasureMarks {
 public:
  void read(const TimedElement& element);
  /// Marks the bar being written, whose last chord starts at `last_chord`. `carried` holds the signs that
  /// stood at the end of the measure before, and is left with those at the end of this one.
  void apply(Chart& chart, double length, double last_chord, FormMarks& carried) const;

 private:
  void read_barline(pugi::xml_node barline, double onset);
  void read_sound(pugi::xml_node sound, double onset);
  void read_printed(pugi::xml_node sign, double onset);

  FormMarks played_;   ///< From `barline` and `sound`.
  FormMarks printed_;  ///< From signs and words, which count where the measure has no `sound` for them.
  double segno_onset_ = 0;
  double coda_onset_ = 0;
  double opening_onset_ = 0;
  double closing_onset_ = 0;  ///< Of a repeat sign on a bar line inside the measure.
  double leaving_onset_ = 0;  ///< Of a Fine, To Coda or jump that is to be played.
  bool has_sound_ = false;
  bool closes_previous_ = false;
  bool double_bar_before_ = false;
  std::string section_;
  std::string advice_;
};

}  // namespace jazzccg
