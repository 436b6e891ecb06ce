#include "music/validate.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/limits.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace validation {
namespace {

/// Null where there is none. The comparisons are written so that NaN fails them.
using Fault = const char*;

bool is_sound(NoteName note) {
  constexpr int most_fifths = 7 * 16;
  return note.fifths >= -most_fifths && note.fifths <= most_fifths;
}

bool is_sound(const std::optional<Key>& key) {
  return !key || (is_sound(key->tonic) && key->mode <= Mode::unknown);
}

bool is_sound(Meter meter) {
  return meter.beats > 0 && meter.unit > 0 && meter.unit <= 1 << 16 && meter.beats <= 1 << 10;
}

bool is_span(double onset, double duration) {
  return onset >= 0 && duration > 0 && onset + duration <= max_tune_length + time_tolerance;
}

constexpr Fault no_span = "it needs an onset of at least 0, a length above 0, and an end within the limit";

Fault fault_of_bar(const Bar& bar, double start) {
  if (!is_sound(bar.meter)) return "its metre is not one such as 3/4";
  if (!is_span(bar.onset, bar.duration) || bar.duration > max_bar_length) return no_span;
  if (bar.onset < start - time_tolerance || bar.onset > start + time_tolerance)
    return "it does not start where the bars before it end";
  return bar.written < 1 || bar.written > max_bars ? "written bars count from 1" : nullptr;
}

Fault fault_of_chord(const Chord& chord, double onset_before, const std::vector<Bar>& bars) {
  if (!is_span(chord.onset, chord.duration)) return no_span;
  if (chord.onset < onset_before) return "it starts before the chord before it";
  if (chord.bar < 1 || chord.bar > std::ssize(bars)) return "its bar is not one of the tune's bars";
  const Bar& bar = bars[chord.bar - 1];
  if (chord.onset < bar.onset - time_tolerance || chord.onset > bar.onset + bar.duration + time_tolerance)
    return "it does not start in its bar";
  if (!is_sound(chord.root.value_or(NoteName{})) || !is_sound(chord.bass.value_or(NoteName{})))
    return "its root or bass has too many accidentals";
  const Quality quality = chord.quality;
  const bool is_known =
      quality.third <= Third::none && quality.fifth <= Fifth::none && quality.seventh <= Seventh::diminished;
  return is_known ? nullptr : "its quality is unknown";
}

Fault fault_of_the_rest(const Tune& tune) {
  if (!is_sound(tune.meter)) return "the metre is not one such as 3/4";
  const auto is_key = [](const std::optional<Key>& key) { return is_sound(key); };
  if (!is_key(tune.key) || !is_key(tune.home_key) || !std::ranges::all_of(tune.chord_keys, is_key))
    return "a key has too many accidentals or an unknown mode";
  const auto has_counts = [](const Annotation& annotation) {
    return std::min(annotation.opens, annotation.closes) >= 0;
  };
  if (!std::ranges::all_of(tune.annotation, has_counts)) return "a count of brackets is negative";
  const auto is_note = [](const MelodyNote& note) {
    return is_sound(note.name) && note.onset >= 0 && note.duration >= 0;
  };
  if (!std::ranges::all_of(tune.melody, is_note)) return "a note of the melody has a bad name or time";
  if (tune.score && !tune.score->notes.empty() && tune.score->notes.back().bar >= std::ssize(tune.bars))
    return "the score has notes past the last bar";
  return nullptr;
}

[[noreturn]] void refuse(const Tune& tune, const Error& error) {
  throw error.within({tune.origin.file, tune.origin.line, 0, tune.title});
}

}  // namespace
}  // namespace validation

void validate(const Tune& tune) {
  using namespace validation;
  if (tune.bars.size() > max_bars) refuse(tune, too_many_bars());
  double time = 0;
  for (const Bar& bar : tune.bars) {
    if (const Fault fault = fault_of_bar(bar, time))
      refuse(tune, Error(fmt::format("bar {}: {}", &bar - tune.bars.data() + 1, fault)));
    time = bar.onset + bar.duration;
  }
  time = 0;
  for (const Chord& chord : tune.chords) {
    if (const Fault fault = fault_of_chord(chord, time, tune.bars))
      refuse(tune, Error(fmt::format("chord {}: {}", &chord - tune.chords.data() + 1, fault)));
    time = chord.onset;
  }
  if (const Fault fault = fault_of_the_rest(tune)) refuse(tune, Error(fault));
}

}  // namespace jazzccg
