#include "music/score.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "jazzccg/scores.hpp"
#include "music/note_name.hpp"

namespace jazzccg {

int ScoreNote::octave() const { return static_cast<int>(std::floor((height - sharps_of(name)) / 12.0)) - 1; }

int ScoreNote::step() const { return 7 * octave() + (letter_of(name) - 'C' + 7) % 7; }

Score transposed_notes(const Score& score, int fifths) {
  const int semitones = Interval(7 * fifths + 6).semitones() - 6;
  Score moved{.notes = score.notes, .measures = score.measures, .from_midi = score.from_midi};
  for (ScoreNote& note : moved.notes) {
    note.name.fifths += fifths;
    note.height += semitones;
  }
  return moved;
}

std::vector<int> signatures_of_bars(const std::vector<ScoreNote>& notes, int bars) {
  struct Heard {
    std::array<float, 12> by_fifths{};
    float names = 0;  ///< Their sum on the line of fifths.
    float notes = 0;
  };
  std::vector<Heard> heard(bars);
  for (const ScoreNote& note : notes) {
    Heard& bar = heard[note.bar];
    bar.by_fifths[Interval(note.name.fifths).semitones()] += static_cast<float>(std::min(note.duration, 1.0));
    bar.names += static_cast<float>(note.name.fifths);
    ++bar.notes;
  }
  // How each note speaks for a signature, from its fourth degree up the fifths. The sharp fifth is minor's.
  constexpr std::array<float, 12> fit = {0.9F, 1, 1, 1, 1, 1, 0.9F, 0, 0, 0.2F, 0, 0};
  constexpr int reach = 10;
  std::vector<int> signatures(bars);
  for (int bar = 0; bar < bars; ++bar) {
    Heard near;
    for (int other = std::max(0, bar - reach); other <= std::min(bars - 1, bar + reach); ++other) {
      const auto weight = static_cast<float>(reach + 1 - std::abs(other - bar));
      for (int name = 0; name < 12; ++name) near.by_fifths[name] += weight * heard[other].by_fifths[name];
      near.names += weight * heard[other].names;
      near.notes += weight * heard[other].notes;
    }
    // The notes of a key lie about two fifths above its signature.
    const int written = static_cast<int>(std::floor(near.names / std::max(near.notes, 1.F) + 0.5F)) - 2;
    float best = -1;
    for (const int step : {0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -6}) {
      float total = 0;
      for (int degree = 0; degree < 12; ++degree)
        total += fit[degree] * near.by_fifths[Interval(written + step - 1 + degree).semitones()];
      if (total > best) signatures[bar] = written + step;
      best = std::max(best, total);
    }
  }
  return signatures;
}

int measure_of(const Tune& tune, int bar) {
  return tune.score && bar >= 1 && bar <= std::ssize(tune.score->measures) ? tune.score->measures[bar - 1]
                                                                           : bar;
}

Method usual_method(const Tune& tune) {
  return tune.score && tune.score->analysis ? Method::polyphonic : Method::cadences;
}

void require_chords(const Tune& tune) {
  if (tune.score && tune.chords.empty()) throw Error("a score needs its chords first: call with_chords");
}

}  // namespace jazzccg
