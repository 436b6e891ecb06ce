#include "train/polyphonic/chord_studies.hpp"

#include <algorithm>
#include <random>

#include "analysis/polyphonic/pop/features.hpp"
#include "music/chords/symbol.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg::polyphonic::pop {
namespace {

class StudyWriter {
 public:
  explicit StudyWriter(std::uint64_t seed) : random_(seed) {}

  AnalysedScore write() {
    constexpr double length = 96;
    for (double onset = 0; onset < length;) {
      const double beats = static_cast<int>(onset) % 4 == 2 || below(3) == 0 ? 2 : 4;
      add_chord(onset, beats);
      onset += beats;
    }
    std::ranges::stable_sort(notes_, {},
                             [](const ScoreNote& note) { return std::pair(note.onset, note.height); });
    fill_bars(study_.tune, length);
    study_.tune.score = std::make_shared<Score>(Score{std::move(notes_)});
    return std::move(study_);
  }

 private:
  enum Texture : std::uint8_t { held, on_beats, broken, textures };

  int below(std::size_t count) { return static_cast<int>(random_() % count); }

  /// The lowest height of a note from `least` up.
  static int height_from(int least, NoteName note) {
    return least + semitones_above(least % 12, note.pitch_class().number());
  }

  void add_chord(double onset, double beats) {
    // Triads and the common sevenths come first among the kinds.
    const Kind& kind = kinds[below(below(3) == 0 ? kinds.size() : 5)];
    const NoteName root{signature_ + (below(4) == 0 ? below(12) - 5 : below(6) - 1)};
    std::vector<NoteName> tones = {root};
    for (const int tone : std::span(kind.tones).first(kind.has_seventh ? 3 : 2))
      tones.push_back({root.fifths + tone});
    // The others would turn into another chord.
    const bool may_invert = kind.tones[1] == 1 && kind.third != suspended;
    const NoteName bass = tones[may_invert && below(5) == 0 ? below(tones.size()) : 0];
    study_.rows.push_back({.offset = onset,
                           .root = root,
                           .symbol = join_symbol({root, kind.suffix, {}}),
                           .bass = bass.pitch_class()});

    const int floor = register_ + below(6);
    const bool doubles_bass = below(3) == 0;
    std::vector<ScoreNote> voices = {{.name = bass, .height = height_from(register_ - spread_, bass)}};
    for (const NoteName tone : tones) {
      if (tone != bass || doubles_bass)
        voices.push_back({.name = tone, .height = height_from(std::max(floor, voices[0].height + 1), tone)});
    }
    std::ranges::sort(voices, {}, &ScoreNote::height);
    const double step = texture_ == held ? beats : texture_ == on_beats ? 1 : 2;
    for (double start = onset; start < onset + beats; start += step) {
      double delay = 0;
      for (ScoreNote note : voices) {
        note.onset = start + delay;
        note.duration = step - delay;
        note.bar = static_cast<int>(onset / 4);
        note.velocity = static_cast<std::uint8_t>(70 + below(unevenness_));
        notes_.push_back(note);
        if (texture_ == broken) delay += 0.25;
      }
    }
  }

  std::mt19937_64 random_;
  int signature_ = below(12) - 5;
  int register_ = 53 + below(10);
  int spread_ = 6 + below(16);  ///< How far below the other notes the bass may lie.
  int unevenness_ = below(2) == 0 ? 1 : 20;
  Texture texture_ = Texture(below(textures));
  std::vector<ScoreNote> notes_;
  AnalysedScore study_{.style = ScoreStyle::pop};
};

}  // namespace

AnalysedScore chord_study(std::uint64_t seed) { return StudyWriter(seed).write(); }

}  // namespace jazzccg::polyphonic::pop
