#include "train/polyphonic/estimator.hpp"

#include <cmath>
#include <random>
#include <utility>

#include "analysis/polyphonic/layers.hpp"
#include "analysis/polyphonic/learnt_path.hpp"
#include "base/shuffle.hpp"
#include "models/model_data.hpp"
#include "music/score.hpp"
#include "train/optimisers/adagrad.hpp"
#include "train/polyphonic/arrangements.hpp"

namespace jazzccg::polyphonic {
namespace {

/// A chord that has no shape here, such as a suspended one, counts as its triad.
Sonority sonority_of(const NumeralRow& row) {
  const int lowered_sixth = row.key.tonic.fifths - 4;
  if (row.numeral.starts_with("It") || row.numeral.starts_with("Ger"))
    return {lowered_sixth, Shape::german_sixth};
  if (row.numeral.starts_with("Fr")) return {lowered_sixth, Shape::french_sixth};
  const auto* const shape = std::ranges::find(shapes, row.quality, &ShapeInfo::quality);
  if (shape != shapes.end()) return {row.root.fifths, static_cast<Shape>(shape - shapes.begin())};
  return {row.root.fifths, row.quality.third == Third::minor ? Shape::minor : Shape::major};
}

Lesson lesson_of(const Tune& tune, const std::vector<NumeralRow>& rows) {
  const Texture texture(tune);
  Lesson lesson;
  std::size_t row = 0;
  for (const Window& window : texture.windows) {
    while (row + 1 < rows.size() && rows[row + 1].offset < window.onset + offset_slack) ++row;
    lesson.gold.push_back({rows[row].key, sonority_of(rows[row])});
  }
  lesson.layers = layers_of(texture, lesson.gold);
  return lesson;
}

}  // namespace

std::vector<Lesson> lessons_of(const AnalysedScore& score, std::size_t number) {
  if (!score.tune.score || score.rows.empty())
    throw Error("training needs the notes of a score, and at least one row", score.tune.origin);
  std::vector<Lesson> lessons;
  lessons.push_back(lesson_of(score.tune, score.rows));
  if (number % 4 == 0) lessons.push_back(lesson_of(melody_alone(score.tune), score.rows));
  if (number % 8 == 1)
    lessons.push_back(lesson_of(in_broken_chords(score.tune, number % 16 == 1), score.rows));
  return lessons;
}

// A structured hinge loss: each step favours the analyst's path over the best one that is found when wrong
// nodes have a head start.
std::vector<float> estimate_weights(std::vector<const Lesson*> lessons) {
  constexpr int epochs = 6;
  AveragedAdaGrad learnt(weights::count, /*rate=*/0.1F, /*damping=*/10);
  std::mt19937_64 random(1);
  for (int epoch = 0; epoch < epochs; ++epoch) {
    shuffle_portably(lessons, random);
    for (const Lesson* lesson : lessons) {
      const Margin margin{.gold = lesson->gold, .wrong_key = 0.5F, .wrong_root = 1, .wrong_shape = 0.6F};
      const std::vector<KeyedChord> rival = best_learnt_path(lesson->layers, learnt.current(), margin);
      for (const Feature feature : features_of_path(lesson->layers, lesson->gold)) learnt.favour(feature, 1);
      for (const Feature feature : features_of_path(lesson->layers, rival)) learnt.favour(feature, -1);
      learnt.step();
    }
  }
  return ModelData::rounded(learnt.mean());
}

}  // namespace jazzccg::polyphonic
