#include "models/sentence.hpp"

#include "music/timeline.hpp"

namespace jazzccg {

Sentence sentence_of(const Tune& tune) {
  Sentence sentence{.timed = tune.timed};
  sentence.words.reserve(tune.chords.size());
  sentence.timings.reserve(tune.chords.size());
  const int bars = static_cast<int>(tune.bars.size());
  int section_start = has_pickup(tune.bars) ? 2 : 1;
  int bars_seen = section_start;
  for (const Chord& chord : tune.chords) {
    if (!chord.root) continue;
    sentence.words.push_back({chord.root->pitch_class(), type_of(chord.quality)});
    Timing timing{chord.onset / tune.meter.quarters(), chord.duration / tune.meter.quarters()};
    if (chord.bar >= 1 && chord.bar <= bars) {
      for (; bars_seen < chord.bar; ++bars_seen) {
        if (!tune.bars[bars_seen].section.empty()) section_start = bars_seen + 1;
      }
      const Bar& bar = tune.bars[chord.bar - 1];
      const double full = bar.meter.quarters();
      const double missing = chord.bar < section_start ? lead_in(tune.bars, 0) : 0;
      // A pickup is the end of the bar before an eight-bar phrase.
      const int place = chord.bar < section_start ? 7 : chord.bar - section_start;
      timing = {place + (chord.onset - bar.onset + missing) / full, chord.duration / full};
    }
    const bool is_usable =
        tune.timed && timing.start >= 0 && timing.length > 0 && timing.start + timing.length < 1e8;
    sentence.timings.push_back(is_usable ? timing : Timing());
  }
  return sentence;
}

std::vector<int> sounding_chords(const Tune& tune) {
  std::vector<int> chords;
  chords.reserve(tune.chords.size());
  for (int index = 0; index < static_cast<int>(tune.chords.size()); ++index) {
    if (tune.chords[index].root) chords.push_back(index);
  }
  return chords;
}

}  // namespace jazzccg
