#include "corpus/form/beat_bars.hpp"

#include "base/limits.hpp"
#include "music/timeline.hpp"

namespace jazzccg {

void BeatBars::go_to(int bar) {
  while (chart_.size() < bar) end_bar();
}

void BeatBars::add(Chord chord, double beat) {
  if (chords_.size() >= max_chords) throw too_many_chords();
  chord.onset = beat;
  chords_.push_back(std::move(chord));
}

void BeatBars::end_bar() {
  const int beats = chart_.bar().meter.beats;
  bool fits = true;
  double least = 0;
  for (const Chord& chord : chords_) {
    fits = fits && chord.onset >= least && chord.onset < beats - 1000 * time_tolerance;
    least = chord.onset + 1000 * time_tolerance;
  }
  if (!fits) chart_.warn("the beats do not fit the bar; its chords share it equally");
  double share = 0;
  for (Chord& chord : chords_) {
    const double position = fits ? chord.onset : share++;
    chart_.add_chord(std::move(chord), position);
  }
  chart_.end_bar(fits ? beats : share);
  chords_.clear();
}

}  // namespace jazzccg
