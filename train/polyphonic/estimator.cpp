#include "train/polyphonic/estimator.hpp"

#include <cmath>
#include <random>
#include <utility>

#include "analysis/polyphonic/layers.hpp"
#include "analysis/polyphonic/learnt_path.hpp"
#include "models/model_data.hpp"
#include "music/score.hpp"
#include "train/polyphonic/arrangements.hpp"

namespace jazzccg::polyphonic {
namespace {
float knob(const char* n, float d) {
  const char* v = std::getenv(n);
  return v ? std::atof(v) : d;
}  // KNOB

/// A chord that has no shape here, such as a suspended one, counts as its triad.
Sonority sonority_of(const NumeralRow& row) {
  const int flat_sixth = row.key.tonic.fifths - 4;
  if (row.numeral.starts_with("It") || row.numeral.starts_with("Ger"))
    return {flat_sixth, Shape::german_sixth};
  if (row.numeral.starts_with("Fr")) return {flat_sixth, Shape::french_sixth};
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

/// AdaGrad steps, and the mean of the weights over all steps.
class AveragedWeights {
 public:
  std::span<const float> current() const { return current_; }

  void step(std::span<const Feature> towards, std::span<const Feature> away) {
    constexpr float rate = 0.1F;
    constexpr float damping = 10;
    for (const Feature feature : towards) ++gradient_[feature];
    for (const Feature feature : away) --gradient_[feature];
    for (const std::span<const Feature> features : {towards, away}) {
      for (const Feature feature : features) {
        const float gradient = std::exchange(gradient_[feature], 0.F);
        if (gradient == 0) continue;
        squares_[feature] += gradient * gradient;
        const float change = rate * gradient / std::sqrt(damping + squares_[feature]);
        current_[feature] += change;
        lateness_[feature] += steps_ * change;
      }
    }
    ++steps_;
  }

  std::vector<float> mean() const {
    std::vector<float> means(current_.size());
    for (std::size_t index = 0; index < means.size(); ++index)
      means[index] = current_[index] - static_cast<float>(lateness_[index] / steps_);
    return means;
  }

 private:
  std::vector<float> current_ = std::vector<float>(weights::count);
  std::vector<float> gradient_ = current_;
  std::vector<float> squares_ = current_;
  std::vector<double> lateness_ =
      std::vector<double>(weights::count);  ///< Each change times the steps before it.
  double steps_ = 0;
};

}  // namespace

std::vector<Lesson> lessons_of(const AnalysedScore& score, std::size_t number) {
  if (!score.tune.score || score.rows.empty())
    throw Error("training needs the notes of a score, and at least one row", score.tune.origin);
  std::vector<Lesson> lessons;
  lessons.push_back(lesson_of(score.tune, score.rows));
  if (knob("THIN", 1) == 0) return lessons;  // KNOB
  if (number % 4 == 0) lessons.push_back(lesson_of(melody_alone(score.tune), score.rows));
  if (number % 8 == 1)
    lessons.push_back(lesson_of(in_broken_chords(score.tune, number % 16 == 1), score.rows));
  return lessons;
}

// A structured hinge loss: each step favours the analyst's path over the best one that is found when wrong
// nodes have a head start.
std::vector<float> estimate_weights(std::vector<const Lesson*> lessons) {
  constexpr int epochs = 6;
  AveragedWeights learnt;
  std::mt19937_64 random(1);
  for (int epoch = 0; epoch < epochs; ++epoch) {
    for (std::size_t left = lessons.size(); left > 1; --left)
      std::swap(lessons[left - 1], lessons[random() % left]);
    for (const Lesson* lesson : lessons) {
      const Margin margin{.gold = lesson->gold, .wrong_key = 0.5F, .wrong_root = 1, .wrong_shape = 0.6F};
      const std::vector<Node> rival = best_learnt_path(lesson->layers, learnt.current(), margin);
      learnt.step(features_of_path(lesson->layers, lesson->gold), features_of_path(lesson->layers, rival));
    }
  }
  return ModelData::rounded(learnt.mean());
}

}  // namespace jazzccg::polyphonic
