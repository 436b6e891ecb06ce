#include "corpus/formats/midi/timing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <numbers>
#include <span>
#include <tuple>
#include <utility>

#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg::midi {
namespace {

/// The ticks of a quarter note on which both thirty-second notes and their triplets fall.
constexpr double fine_grid = 24;
/// A little more than a thirty-second note: what a player may be early or late by.
constexpr double looseness = 0.135;
/// Fewer notes or bars than these are too little evidence against the file's own grid.
constexpr std::size_t fewest_notes = 48;
constexpr double fewest_bars = 12;

/// Long, low notes mark the beat.
double accent_of(const PlayedNote& note) {
  return std::min(note.end - note.onset, 2.0) * std::clamp((72.0 - note.height) / 12, 0.1, 2.0);
}

/// From 0 to 1: how closely the onsets keep to a pulse of this length, whatever its phase.
double pulse_strength(std::span<const PlayedNote> notes, double length) {
  std::complex<double> sum;
  for (const PlayedNote& note : notes) sum += std::polar(1.0, 2 * std::numbers::pi * note.onset / length);
  return std::abs(sum) / static_cast<double>(notes.size());
}

bool has_pulse(std::span<const PlayedNote> notes) {
  // Onsets at random reach about 1 / sqrt(n), and the notes of a chord count as one.
  const double needed = std::clamp(4 / std::sqrt(static_cast<double>(notes.size())), 0.1, 0.4);
  return notes.size() < fewest_notes ||
         std::ranges::any_of(
             std::array{1, 2, 3, 4, 6, 8, 12},
             [&](int parts) { return pulse_strength(notes, 1.0 / parts) > needed; });
}

/// The notes of one metre, which count their beats from `start`.
struct Passage {
  std::span<PlayedNote> notes;
  Meter meter;
  double start = 0;

  double beat() const { return meter.unit <= 4 ? 1 : beat_length(meter); }
  long beats_in_bar() const { return std::lround(meter.quarters() / beat()); }
};

/// How long after the file's beats the played ones come.
double beat_delay(const Passage& passage) {
  if (passage.notes.size() < fewest_notes) return 0;
  const double beat = passage.beat();
  const auto bins = static_cast<std::size_t>(std::ceil(4 * fine_grid * beat));
  const double width = beat / static_cast<double>(bins);
  std::vector<double> accents(bins);
  for (const PlayedNote& note : passage.notes)
    accents[std::lround(std::fmod(note.onset - passage.start + 4 * beat, beat) / width) % bins] +=
        accent_of(note);
  const auto accent_near = [&](double delay) {
    double sum = 0;
    for (std::size_t bin = 0; bin < bins; ++bin) {
      const double distance = std::remainder(static_cast<double>(bin) * width - delay, beat) / looseness;
      sum += accents[bin] * std::max(0.0, 1 - distance * distance);
    }
    return sum;
  };
  double best = 0;
  double most = 1.3 * accent_near(0);
  for (int step = 1; step / 12.0 < beat; ++step) {
    const double accent = accent_near(step / 12.0);
    if (accent > most) best = step / 12.0;
    most = std::max(most, accent);
  }
  return best;
}

/// How many beats after the file's bar lines the played ones come: where the bass and the harmony change.
long downbeat_delay(const Passage& passage) {
  if (passage.notes.empty()) return 0;
  const long in_bar = passage.beats_in_bar();
  const auto beat_of = [&](const PlayedNote& note) {
    return std::max(0L, static_cast<long>((note.onset - passage.start + looseness) / passage.beat()));
  };
  if (static_cast<double>(beat_of(passage.notes.back())) < fewest_bars * static_cast<double>(in_bar))
    return 0;
  std::vector<double> accents(in_bar);
  std::array<long, 12> last_heard;
  last_heard.fill(-in_bar);
  for (const PlayedNote& note : passage.notes) {
    const long beat = beat_of(note);
    const bool is_new = beat - std::exchange(last_heard[note.height % 12], beat) > 2;
    accents[beat % in_bar] += accent_of(note) * (is_new ? 1 : 0.3);
  }
  // The file is believed unless it is clearly wrong. Beats 1 and 3 differ least.
  const long middle = in_bar % 2 == 0 ? in_bar / 2 : 0;
  const long best = std::ranges::max_element(accents) - accents.begin();
  return accents[best] > (best == middle ? 1.15 : 1.5) * accents[0] ? best : 0;
}

/// The grid of a passage, in parts of a quarter note: a fine one for notation, and else sixteenths or
/// triplets.
double grid_of(const Passage& passage) {
  const auto share_on = [&](std::initializer_list<double> grids) {
    const auto is_on = [&](const PlayedNote& note) {
      return std::ranges::any_of(grids, [&](double grid) {
        return std::abs(std::remainder(note.onset - passage.start, 1 / grid)) < 0.012;
      });
    };
    return static_cast<double>(std::ranges::count_if(passage.notes, is_on)) /
           static_cast<double>(passage.notes.size());
  };
  if (share_on({8, 6}) > 0.95) return fine_grid;
  return pulse_strength(passage.notes, 1.0 / 3) >
                 0.1 + std::max(pulse_strength(passage.notes, 0.25), pulse_strength(passage.notes, 0.5))
             ? 3
             : 4;
}

void quantise(const Passage& passage) {
  if (passage.notes.empty()) return;
  const double grid = grid_of(passage);
  const auto on_grid = [&](double time) {
    const double nearest = passage.start + std::round((time - passage.start) * grid) / grid;
    return snapped(nearest < 0 ? nearest + 1 / grid : nearest);
  };
  for (PlayedNote& note : passage.notes) {
    note.onset = std::max(0.0, on_grid(note.onset));
    note.end = std::max(on_grid(note.end), snapped(note.onset + 1 / grid));
  }
}

/// A key is let go a little before the next is struck, where notation has no rest.
void close_gaps(std::vector<PlayedNote>& notes) {
  for (PlayedNote& note : notes) {
    const auto next = std::ranges::lower_bound(notes, note.end - time_tolerance, {}, &PlayedNote::onset);
    if (next != notes.end() && next->onset - note.end < std::min(0.24, 0.3 * (note.end - note.onset)))
      note.end = next->onset;
  }
}

/// Fills the time from the last bar to `end`. A last bar that is too long is cut, or else left whole.
void add_bars(Tune& tune, Meter meter, double end, bool cut) {
  while (end_of_bars(tune) < end - time_tolerance) {
    append_bar(tune, {.duration = cut ? std::min(meter.quarters(), end - end_of_bars(tune)) : 0,
                      .meter = meter,
                      .written = static_cast<int>(tune.bars.size()) + 1});
  }
}

/// One for each metre that is in force before the last note. Without any, MIDI is in 4/4.
std::vector<Passage> passages_of(Performance& played) {
  std::vector<Passage> passages(1);
  for (const auto& [time, meter] : played.meters) {
    const double start = snapped(std::round(time * fine_grid) / fine_grid);
    if (start > played.notes.back().onset + looseness) break;
    if (start == passages.back().start) passages.back().meter = meter;
    if (meter != passages.back().meter) passages.push_back({{}, meter, start});
  }
  auto end = played.notes.end();
  for (std::size_t index = passages.size(); index-- > 0;) {
    const auto begin = std::ranges::lower_bound(played.notes.begin(), end, passages[index].start - looseness,
                                                {}, &PlayedNote::onset);
    passages[index].notes = {std::to_address(begin), std::to_address(std::exchange(end, begin))};
  }
  return passages;
}

}  // namespace

void fit_to_bars(Performance& played, Tune& tune) {
  const bool has_beat = has_pulse(played.notes);
  if (!has_beat)
    warn(tune,
         "the beat cannot be found, so bars and changes of chord follow the file's tempo and may be wrong; "
         "record to a click, or fit the tempo to the playing in a sequencer");
  Meter before;
  for (Passage& passage : passages_of(played)) {
    const double stated = passage.start;
    add_bars(tune, before, stated, true);
    if (has_beat) passage.start += beat_delay(passage);
    if (has_beat) passage.start += passage.beat() * static_cast<double>(downbeat_delay(passage));
    if (passage.start > stated)
      warn(tune,
           fmt::format(
               "the playing is off the file's bar lines; a bar is taken to start at quarter note {:.6g}",
               passage.start));
    add_bars(tune, passage.meter, passage.start, true);
    quantise(passage);
    before = passage.meter;
  }
  std::ranges::stable_sort(played.notes, {},
                           [](const PlayedNote& note) { return std::tie(note.onset, note.height); });
  close_gaps(played.notes);
  // A release that spills over the last bar line makes no bar.
  const double end = std::ranges::max(played.notes, {}, &PlayedNote::end).end;
  add_bars(tune, before, std::max(end - 0.5, played.notes.back().onset + 0.01), false);
}

}  // namespace jazzccg::midi
