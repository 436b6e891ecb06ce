#pragma once

#include <vector>

#include "corpus/form/chart.hpp"

namespace jazzccg {

/// Fills a chart from chords that state their bar and beat. Where the beats do not fit the bar, the
/// chords keep their order and share it equally.
class BeatBars {
 public:
  explicit BeatBars(Chart& chart) : chart_(chart) {}

  /// Finishes every bar before the one with this index.
  void go_to(int bar);
  /// `beat` counts from 0.
  void add(Chord chord, double beat);

 private:
  void end_bar();

  Chart& chart_;
  std::vector<Chord> chords_;  ///< With their beats as onsets.
};

}  // namespace jazzccg
