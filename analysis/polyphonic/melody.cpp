#include "analysis/polyphonic/melody.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <tuple>

#include "analysis/polyphonic/melodic_rules.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg::polyphonic {
namespace {

/// A chromatic semitone counts as a step.
MelodicMove motion_between(const ScoreNote& from, const ScoreNote& to) {
  if (from.height == to.height) return MelodicMove::same;
  const int letters = std::abs(to.step() - from.step());
  const bool up = to.height > from.height;
  if (letters <= 1) return up ? MelodicMove::step_up : MelodicMove::step_down;
  if (letters == 2) return up ? MelodicMove::third_up : MelodicMove::third_down;
  return up ? MelodicMove::leap_up : MelodicMove::leap_down;
}

/// `chord` holds indexes of notes, from the lowest up.
int nearest_in(std::span<const int> chord, int height, const std::vector<ScoreNote>& notes) {
  const auto above =
      std::ranges::lower_bound(chord, height, {}, [&](int note) { return notes[note].height; });
  if (above == chord.begin()) return *above;
  if (above == chord.end()) return chord.back();
  return notes[*above].height - height < height - notes[above[-1]].height ? *above : above[-1];
}

/// Links each note to the nearest one of its voice that starts where it ends, or ends where it starts.
void link_lines(const std::vector<ScoreNote>& notes, std::vector<Contour>& contours) {
  using Moment = std::pair<int, long long>;  // A voice, and a time rounded so that tuplets meet.
  const auto moment = [](int voice, double time) { return Moment(voice, std::llround(time * 96)); };
  const auto start = [&](int note) { return moment(notes[note].voice, notes[note].onset); };
  const auto end = [&](int note) { return moment(notes[note].voice, notes[note].end()); };
  const auto sorted_by = [&](const auto& time) {
    std::vector<std::tuple<Moment, int, int>> keyed;
    for (int note = 0; note < std::ssize(notes); ++note) {
      if (notes[note].duration > 0) keyed.emplace_back(time(note), notes[note].height, note);
    }
    std::ranges::sort(keyed);
    std::vector<int> order(keyed.size());
    std::ranges::transform(keyed, order.begin(), [](const auto& entry) { return std::get<2>(entry); });
    return order;
  };
  const std::vector<int> by_start = sorted_by(start);
  const std::vector<int> by_end = sorted_by(end);
  for (int note = 0; note < std::ssize(notes); ++note) {
    const auto before = std::ranges::equal_range(by_end, start(note), {}, end);
    const auto after = std::ranges::equal_range(by_start, end(note), {}, start);
    Contour& contour = contours[note];
    if (!before.empty()) {
      contour.previous = nearest_in(before, notes[note].height, notes);
      contour.in = motion_between(notes[contour.previous], notes[note]);
    }
    if (!after.empty()) {
      contour.next = nearest_in(after, notes[note].height, notes);
      contour.out = motion_between(notes[note], notes[contour.next]);
    }
  }
}

Figure figure_of(const Tune& tune, const std::vector<Contour>& contours, int index) {
  const std::vector<ScoreNote>& notes = tune.score->notes;
  const ScoreNote& note = notes[index];
  const Contour& contour = contours[index];
  const MetricPlace place = metric_place(tune.bars, note.bar, note.onset);
  const auto duration_of = [&](int other) { return other < 0 ? note.duration : notes[other].duration; };
  return {
      .before = contour.previous < 0 ? MelodicMove::none : contours[contour.previous].in,
      .in = contour.in,
      .out = contour.out,
      .after = contour.next < 0 ? MelodicMove::none : contours[contour.next].out,
      .level = place.level,
      .brief = note.duration * note.duration <=
               duration_of(contour.previous) * duration_of(contour.next) + time_tolerance,
      .held_over = note.end() > place.beat_start + place.beat_length + time_tolerance,
  };
}

}  // namespace

std::vector<Contour> melodic_analysis(const Tune& tune) {
  std::vector<Contour> contours(tune.score->notes.size());
  link_lines(tune.score->notes, contours);
  for (int index = 0; index < std::ssize(contours); ++index) {
    const Figure figure = figure_of(tune, contours, index);
    contours[index].struck = first_match(rules_for_struck_notes(), figure);
    contours[index].held = first_match(rules_for_held_notes(), figure);
  }
  return contours;
}

}  // namespace jazzccg::polyphonic
