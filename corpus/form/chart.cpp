#include "corpus/form/chart.hpp"

#include <fmt/core.h>

#include <utility>

#include "base/limits.hpp"
#include "music/timeline.hpp"

namespace jazzccg {

void Chart::add_chord(Chord chord, double position) {
  if (++chord_count_ > max_chords) throw too_many_chords();
  chord.onset = position;
  last_chord_ = chord;
  bar_.chords.push_back(std::move(chord));
}

void Chart::end_bar(double units) {
  if (size() >= max_bars) throw too_many_bars();
  // Each jump searches the whole chart for its marks.
  if (marks_.jump && ++jump_count_ > 200) throw Error("over the limit of 200 jumps in a tune");
  for (Chord& chord : bar_.chords) chord.onset = chord.onset * bar_.quarters() / units;
  bars_.push_back(std::exchange(bar_, {.meter = bar_.meter}));
  all_marks_.push_back(std::exchange(marks_, {}));
}

void Chart::add_bar_of(Chord chord) {
  add_chord(std::move(chord), 0);
  end_bar(1);
}

bool Chart::copy_bar(int back) {
  const int source = size() - back;
  if (source < 0) return false;
  // A copied bar that opens with a held chord must open with that same chord.
  if (bars_[source].chords.empty() || bars_[source].chords[0].onset > 0) {
    int holder = source - 1;
    const bool interrupted = !bars_[source].chords.empty() || !bars_.back().chords.empty();
    while (interrupted && holder >= 0 && bars_[holder].chords.empty()) --holder;
    if (interrupted && holder >= 0 && bars_[holder].chords.back().symbol != last_chord_->symbol) {
      add_chord(bars_[holder].chords.back(), 0);
    }
  }
  for (const Chord& chord : bars_[source].chords) add_chord(chord, chord.onset);
  end_bar(bars_[source].quarters());
  return true;
}

void Chart::warn_at(int index, std::string_view cause) {
  jazzccg::warn(tune_, fmt::format("bar {}: {}", index + 1, cause));
}

void Chart::play_bar(int index) {
  const WrittenBar& bar = bars_[index];
  append_bar(tune_,
             {.duration = bar.length, .meter = bar.meter, .written = index + 1, .section = bar.section});
  for (Chord chord : bar.chords) {
    chord.onset += tune_.bars.back().onset;
    append_chord(tune_, std::move(chord));
  }
}

void Chart::play() {
  tune_.chords.reserve(chord_count_);
  tune_.bars.reserve(bars_.size());
  expand_form(
      all_marks_, [this](int index) { play_bar(index); },
      [this](int index, std::string_view cause) { warn_at(index, cause); });
  settle_chords(tune_, end_of_bars(tune_));
}

void Chart::play(std::span<const int> order) {
  for (const int index : order) play_bar(index);
  settle_chords(tune_, end_of_bars(tune_));
}

}  // namespace jazzccg
