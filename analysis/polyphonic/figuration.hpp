// What songs and piano music need beyond a window's own notes: broken chords, a bass that sounds once and
// holds, pedal points, and the pace at which the piece changes its harmony.
#pragma once

#include "analysis/polyphonic/change_cues.hpp"
#include "analysis/polyphonic/windows.hpp"

namespace jazzccg::polyphonic {

inline constexpr int contexts = 4;  ///< The bar, the bass's run, the beat ahead, and the strong beat's group.
inline constexpr int paces = 4;
inline constexpr int pedal_grades = 3;
inline constexpr int rhythm_cues = 4;

/// The texture and the harmonic rhythm at a window.
struct Setting {
  bool part_writing = false;  ///< A steady number of voices, as in a chorale.
  int pace = 0;               ///< From chords on every beat to one in a bar, in the bars around.
  float weight = 1;           ///< Less for a short window, so that fast figures do not outvote slow ones.
  bool on_beat = false;
  ChangeCues of_beat{};
  std::array<std::uint8_t, rhythm_cues> of_window{};

  /// Visits each cue for a change, by its number and value.
  void visit_cues(auto visit) const {
    for (int cue = 0; on_beat && cue < change_cues; ++cue) visit(cue, of_beat[cue]);
    for (int cue = 0; cue < rhythm_cues; ++cue) visit(change_cues + cue, of_window[cue]);
  }
};

/// A run lasts from one bass note to the next. Higher notes in between only fill in its chord.
struct Figuration {
  Setting setting;
  Profile bar;
  Profile run;
  Profile ahead;  ///< A beat's length from the window on.
  int bass = 0;   ///< The name of the run's bass.
  bool starts_run = false;
  int pedal = 0;  ///< 1 in the first bar of a bass that stays for two or more, and then 2.
};

/// One for each window.
std::vector<Figuration> figuration_of(const Texture& texture);

}  // namespace jazzccg::polyphonic
