#include "train/polyphonic/pop_estimator.hpp"

#include <algorithm>

#include "music/chords/symbol.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"
#include "train/polyphonic/chord_studies.hpp"
#include "train/polyphonic/hinge.hpp"

namespace jazzccg::polyphonic::pop {
namespace {

/// A chord that has no kind here counts as the one that is most like it.
Label label_of(const NumeralRow& row) {
  const std::optional<SymbolParts> parts = split_symbol(row.symbol);
  const std::optional<ChordTones> tones = parts ? parse_suffix(parts->suffix) : std::nullopt;
  if (!tones) return {};
  const auto unlikeness = [&](const Kind& kind) {
    const ChordTones own = *parse_suffix(kind.suffix);
    return 2 * own.without(*tones).size() + tones->without(own).size();
  };
  const PitchClass root = row.root.pitch_class();
  return {static_cast<std::uint8_t>(std::ranges::min_element(kinds, {}, unlikeness) - kinds.begin()),
          static_cast<std::uint8_t>(root.number()),
          static_cast<std::uint8_t>(row.bass.value_or(root).number())};
}

}  // namespace

Lesson lesson_of(const AnalysedScore& song) {
  const Tune& tune = song.tune;
  if (!tune.score || song.rows.empty())
    throw Error("training needs the notes of a song, and at least one row", tune.origin);
  const std::vector<Beat> beats = beats_of(tune);
  Lesson lesson{layers_of(beats, signatures_of_bars(tune.score->notes, static_cast<int>(tune.bars.size())))};
  Label label;
  auto row = song.rows.begin();
  for (int beat = 0; beat < std::ssize(beats); ++beat) {
    const double end = beat + 1 < std::ssize(beats) ? beats[beat + 1].onset : end_of_bars(tune);
    for (; row != song.rows.end() && row->offset < (beats[beat].onset + end) / 2; ++row)
      label = label_of(*row);
    lesson.labels.push_back(label);
    if (beat > 0 && lesson.gold.back().label == label && lesson.gold.back().beats < longest_stretch) {
      ++lesson.gold.back().beats;
    } else {
      lesson.gold.push_back({beat, 1, label});
    }
  }
  return lesson;
}

std::vector<float> estimate_weights(std::vector<const Lesson*> lessons) {
  constexpr std::size_t songs_for_each_study = 6;
  std::vector<Lesson> studies(lessons.size() / songs_for_each_study);
  for (std::size_t seed = 0; seed < studies.size(); ++seed)
    lessons.push_back(&(studies[seed] = lesson_of(chord_study(seed))));
  const auto correct = [](const Lesson& lesson, std::span<const float> learnt, const auto& favour) {
    const std::vector<Node> rival = best_path(lesson.layers, learnt, lesson.labels);
    visit_features(lesson.layers, lesson.gold, rival,
                   [&](int feature, float factor) { favour(feature, factor); });
    visit_features(lesson.layers, rival, lesson.gold,
                   [&](int feature, float factor) { favour(feature, -factor); });
  };
  return minimise_hinge_loss(
      std::move(lessons),
      {.weights = of.size(), .epochs = 10, .rate = 0.06F, .damping = 30, .dropout = 0.35F}, correct);
}

}  // namespace jazzccg::polyphonic::pop
