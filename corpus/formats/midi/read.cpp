// A standard MIDI file as a score of notes.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "corpus/format.hpp"
#include "corpus/formats/midi/timing.hpp"
#include "music/note_name.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace midi {
namespace {

std::vector<ScoreNote> notes_in_bars(const Performance& played, const Tune& tune) {
  std::vector<ScoreNote> notes;
  notes.reserve(played.notes.size());
  int bar = 0;
  for (const PlayedNote& note : played.notes) {
    while (bar + 1 < std::ssize(tune.bars) && tune.bars[bar + 1].onset < note.onset + time_tolerance) ++bar;
    notes.push_back({.onset = note.onset,
                     .duration = snapped(std::min(note.end, end_of_bars(tune)) - note.onset),
                     .height = note.height,
                     .part = note.track,
                     .voice = 16 * note.track + note.channel,
                     .bar = bar,
                     .velocity = static_cast<std::uint8_t>(note.velocity)});
  }
  return notes;
}

/// The pedal holds a note until it is lifted or the bar ends. But the ear lets go of a note when a neighbour
/// is struck, so a pedalled scale makes no cluster.
void hold_by_pedal(const Performance& played, const Tune& tune, std::vector<ScoreNote>& notes) {
  constexpr int step = 2;
  std::array<std::vector<PedalChange>, 16> pedals;
  for (const PedalChange& change : played.pedal) pedals[change.channel].push_back(change);
  std::vector<std::array<double, 128>> next_struck(pedals.size());
  for (auto& of_channel : next_struck) of_channel.fill(end_of_bars(tune));
  for (std::size_t index = notes.size(); index-- > 0;) {
    ScoreNote& note = notes[index];
    const std::vector<PedalChange>& pedal = pedals[played.notes[index].channel];
    std::array<double, 128>& struck = next_struck[played.notes[index].channel];
    const auto lift = std::ranges::lower_bound(pedal, note.end(), {}, &PedalChange::time);
    if (lift != pedal.begin() && lift[-1].down) {
      const Bar& bar = tune.bars[note.bar];
      double end = bar.onset + bar.duration;
      // A pianist lifts the pedal just after the next chord, so the time is rounded down to an eighth note.
      if (lift != pedal.end())
        end = std::min(end, bar.onset + std::floor(2 * (lift->time - bar.onset) + 0.25) / 2);
      for (int height = std::max(0, note.height - step); height <= std::min(127, note.height + step);
           ++height) {
        if (struck[height] > note.onset) end = std::min(end, struck[height]);
      }
      note.duration = std::max(note.duration, snapped(end - note.onset));
    }
    struck[note.height] = note.onset;
  }
}

/// Names each note from the signature of its passage. A chromatic note leans to the notes that start round
/// it: in C, it is A flat with F and C, and G sharp with E and B.
void spell_notes(std::vector<ScoreNote>& notes, const Tune& tune) {
  for (ScoreNote& note : notes) note.name = spell_near(PitchClass(note.height), {2});
  std::vector<int> signatures = signatures_of_bars(notes, static_cast<int>(tune.bars.size()));
  int before = !tune.key ? 0 : tune.key->tonic.fifths - (tune.key->mode == Mode::minor ? 3 : 0);
  for (int& signature : signatures) {
    // Five to seven accidentals can be sharps or flats. Those that are nearer to the passage before win.
    signature = spell_near(NoteName{signature}.pitch_class(), {0}).fifths;
    if (signature <= -5 && before >= signature + 8) signature += 12;
    if (signature == 5 && before <= -4) signature -= 12;
    before = signature;
  }
  for (ScoreNote& note : notes) note.name = spell_near(PitchClass(note.height), {signatures[note.bar] + 3});
  constexpr std::ptrdiff_t reach = 6;
  for (std::ptrdiff_t index = 0; index < std::ssize(notes); ++index) {
    ScoreNote& note = notes[index];
    const int centre = signatures[note.bar] + 2;
    if (std::abs(note.name.fifths - centre) <= 4) continue;
    double lean = 0;
    double weights = 0;
    for (auto other = std::max<std::ptrdiff_t>(0, index - reach);
         other < std::min(std::ssize(notes), index + reach + 1); ++other) {
      if (std::abs(notes[other].name.fifths - centre) > 4) continue;
      const double weight = 1 / (0.25 + std::abs(notes[other].onset - note.onset));
      lean += weight * (notes[other].name.fifths - centre);
      weights += weight;
    }
    const double target = centre + 0.3 + (weights > 0 ? 0.7 * lean / weights : 0);
    note.name.fifths += 12 * static_cast<int>(std::lround((target - note.name.fifths) / 12));
  }
}

void read_midi(Excerpt file, Tune& tune) {
  Performance played = read_events(file.text);
  tune.key = played.key;
  if (played.unreleased > 0)
    warn(tune,
         fmt::format("notes that are never released are held for four quarter notes: {}", played.unreleased));
  fit_to_bars(played, tune);
  Score score{.notes = notes_in_bars(played, tune), .from_midi = true};
  if (!played.pedal.empty()) hold_by_pedal(played, tune, score.notes);
  spell_notes(score.notes, tune);
  const int first = has_pickup(tune.bars) ? 0 : 1;
  for (int bar = 0; bar < std::ssize(tune.bars); ++bar) score.measures.push_back(first + bar);
  tune.score = std::make_shared<Score>(std::move(score));
}

}  // namespace
}  // namespace midi

const Format midi_format{"midi", midi::has_mark, nullptr, midi::read_midi};

}  // namespace jazzccg
