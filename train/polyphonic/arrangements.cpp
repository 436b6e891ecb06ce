#include "train/polyphonic/arrangements.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "analysis/polyphonic/windows.hpp"
#include "music/score.hpp"

namespace jazzccg::polyphonic {
namespace {

Tune with_notes(Tune tune, std::vector<ScoreNote> notes) {
  std::ranges::stable_sort(notes, {},
                           [](const ScoreNote& note) { return std::pair(note.onset, note.height); });
  tune.score = std::make_shared<Score>(Score{std::move(notes)});
  return tune;
}

}  // namespace

Tune melody_alone(const Tune& tune) {
  std::vector<ScoreNote> notes = tune.score->notes;
  const int voice = std::ranges::max(notes, {}, [](const ScoreNote& note) {
                      return std::tuple(note.duration > 0, -note.onset, note.height);
                    }).voice;
  std::erase_if(notes, [&](const ScoreNote& note) { return note.voice != voice; });
  return with_notes(tune, std::move(notes));
}

Tune in_broken_chords(const Tune& tune, bool with_melody) {
  constexpr int new_voice = -1;
  std::vector<ScoreNote> notes = with_melody ? melody_alone(tune).score->notes : std::vector<ScoreNote>();
  const Texture texture(tune);
  for (const Window& window : texture.windows) {
    const std::size_t top = window.tones.size() - 1;
    const std::array<std::size_t, 4> figure = {0, top, (top + 1) / 2, top == 3 ? 1 : top};
    const double length = window.place.beat_length / figure.size();
    const long count = std::clamp(std::lround(window.duration / length), 1L, 16L);
    const long first = std::lround((window.onset - window.place.beat_start) / length);
    for (long played = 0; played < count; ++played) {
      ScoreNote note = tune.score->notes[window.tones[figure[(first + played) % 4]].note];
      note.duration = std::min(length, window.duration);
      note.onset = window.onset + static_cast<double>(played) * length;
      note.voice = new_voice;
      note.bar = window.bar;
      notes.push_back(note);
    }
  }
  return with_notes(tune, std::move(notes));
}

}  // namespace jazzccg::polyphonic
