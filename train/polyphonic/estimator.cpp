#include "train/polyphonic/estimator.hpp"

#include <algorithm>
#include <utility>

#include "analysis/polyphonic/layers.hpp"
#include "analysis/polyphonic/learnt_path.hpp"
#include "music/score.hpp"
#include "train/polyphonic/arrangements.hpp"
#include "train/polyphonic/hinge.hpp"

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

/// From the figures of a numeral. An augmented sixth counts as standing on its lowered sixth.
ChordMember bass_of(const NumeralRow& row, Sonority chord) {
  std::string figures = row.numeral.substr(0, row.numeral.find('['));
  std::erase_if(figures, [](char sign) { return sign < '0' || sign > '9'; });
  const int member = figures == "6" || figures == "65"    ? 1
                     : figures == "64" || figures == "43" ? 2
                     : figures == "2" || figures == "42"  ? 3
                                                          : 0;
  return static_cast<ChordMember>(chord.is_augmented_sixth() || member >= chord.info().size ? 0 : member);
}

Lesson lesson_of(const Tune& tune, const std::vector<NumeralRow>& rows) {
  const Texture texture(tune);
  const std::vector<Figuration> figures = figuration_of(texture);
  Lesson lesson;
  std::size_t row = 0;
  for (const Window& window : texture.windows) {
    const std::size_t before = row;
    while (row + 1 < rows.size() && rows[row + 1].offset < window.onset + offset_slack) ++row;
    KeyedChord node{rows[row].key, sonority_of(rows[row])};
    // The analyst may write in sharps what the score has in flats.
    node.key.tonic.fifths = respelled(node.key.tonic.fifths, window.centre - (node.is_minor() ? -1 : 2));
    const int third = node.chord.tone(1);
    const int middle = (node.chord.root + third + node.chord.tone(node.chord.info().size - 1)) / 3;
    node.chord.root += respelled(middle, window.centre) - middle;
    lesson.gold.push_back(node);
    lesson.stakes.push_back(row == before || figures[lesson.stakes.size()].setting.part_writing ? 1 : 3);
    lesson.gold_basses.push_back(bass_of(rows[row], lesson.gold.back().chord));
  }
  lesson.layers = layers_to_learn(texture, figures, lesson.gold);
  lesson.bass_choices = bass_choices(texture, figures, lesson.gold);
  return lesson;
}

}  // namespace

std::vector<Lesson> lessons_of(const AnalysedScore& score, std::size_t number) {
  if (!score.tune.score || score.rows.empty())
    throw Error("training needs the notes of a score, and at least one row", score.tune.origin);
  std::vector<Lesson> lessons;
  lessons.push_back(lesson_of(score.tune, score.rows));
  if (!lessons[0].layers[0].setting->part_writing) return lessons;
  // Chorales are short, and need more passes than songs can bear.
  lessons.push_back(lessons[0]);
  if (number % 4 == 0) lessons.push_back(lesson_of(melody_alone(score.tune), score.rows));
  if (number % 8 == 1)
    lessons.push_back(lesson_of(in_broken_chords(score.tune, number % 16 == 1), score.rows));
  return lessons;
}

std::vector<float> estimate_weights(std::vector<const Lesson*> lessons) {
  // What one texture teaches counts this much in the other's weights.
  constexpr float kinship = 0.5F;
  const auto correct = [&](const Lesson& lesson, std::span<const float> learnt, const auto& favour) {
    const auto favouring = [&](float sign) -> FeatureVisitor {
      return [&, sign](const Layer& layer, int feature, float factor) {
        favour(layer.offset() + feature, sign * factor);
        favour(weights::count - layer.offset() + feature, kinship * sign * factor);
      };
    };
    const Margin margin{.gold = lesson.gold,
                        .stakes = lesson.stakes,
                        .wrong_key = 0.35F,
                        .wrong_root = 1,
                        .wrong_shape = 0.6F};
    const std::vector<KeyedChord> rival = best_learnt_path(lesson.layers, learnt, margin);
    visit_features(lesson.layers, lesson.gold, rival, favouring(1));
    visit_features(lesson.layers, rival, lesson.gold, favouring(-1));
    const std::vector<ChordMember> basses =
        best_inversions(lesson.layers, lesson.bass_choices, learnt, lesson.gold_basses);
    visit_features(lesson.layers, lesson.bass_choices, lesson.gold_basses, favouring(1));
    visit_features(lesson.layers, lesson.bass_choices, basses, favouring(-1));
  };
  return minimise_hinge_loss(
      std::move(lessons),
      {.weights = weights::table_size, .epochs = 6, .rate = 0.06F, .damping = 10, .dropout = 0.15F}, correct);
}

}  // namespace jazzccg::polyphonic
