#include "train/training.hpp"
#include "models/parts.hpp"

#include <gmock/gmock.h>

#include <random>

#include "engine/grammar/path.hpp"
#include "models/loglinear/weights.hpp"
#include "tests/support/grammar.hpp"
#include "train/loglinear/loss.hpp"
#include "train/loglinear/variants.hpp"
#include "train/optimisers/lbfgs.hpp"
#include "train/witten_bell.hpp"

namespace jazzccg {
namespace {

TEST(WittenBell, GivesUnseenOutcomesAShareForEachKindSeen) {
  WittenBell counts;
  for (const int outcome : {0, 0, 0, 1}) counts.add({7}, {outcome});
  EXPECT_DOUBLE_EQ(counts.probability({7}, {0}, 0.25), (3 + 2 * 0.25) / 6);
  EXPECT_DOUBLE_EQ(counts.probability({7}, {2}, 0.25), 2 * 0.25 / 6);
  EXPECT_DOUBLE_EQ(counts.probability({8}, {0}, 0.25), 0.25);
}

TEST(Optimiser, FindsTheMinimumOfAnIllConditionedBowl) {
  const Eigen::Array3f steepness(1, 30, 200);
  const Eigen::Vector3f lowest(3, -1, 0.5);
  const auto bowl = [&](const Eigen::VectorXf& point, Eigen::VectorXf& gradient) {
    gradient = steepness * (point - lowest).array();
    return gradient.dot(point - lowest) / 2;
  };
  EXPECT_LT((minimise(bowl, 3, 50, [](int, double) {}) - lowest).norm(), 1e-3);
}

TEST(LogLinearLoss, ItsGradientMatchesFiniteDifferences) {
  const Moves moves(Lexicon::jazz());
  const std::vector<Example> examples = with_variants(
      Lexicon::jazz(),
      gold_examples(Lexicon::jazz(),
                    {testing::annotated("C:Ton F:Colour-IVb Dm7:Dom G7:Dom( Db7:Dom-tritone) C:Ton")}));
  LogLinearLoss loss(moves, examples, 1);
  std::mt19937 random(3);
  std::vector<float> weights(weight_count(moves, ScoreTables(moves)));
  for (float& weight : weights) weight = static_cast<float>(random() % 1000) / 1e4F - 0.05F;
  std::vector<float> gradient(weights.size());
  std::vector<float> unused(weights.size());
  loss(weights, gradient);
  // The steepest weight of each of twenty stretches, so that every kind of weight is tried.
  for (std::size_t stretch = weights.size() / 20, end = weights.size(); end >= stretch; end -= stretch) {
    std::size_t index = end - stretch;
    for (std::size_t other = index; other < end; ++other)
      index = std::abs(gradient[other]) > std::abs(gradient[index]) ? other : index;
    const auto loss_at = [&](float change) {
      std::vector<float> moved = weights;
      moved[index] += change;
      return loss(moved, unused);
    };
    EXPECT_NEAR((loss_at(0.01F) - loss_at(-0.01F)) / 0.02, gradient[index], 0.005) << index;
  }
}

TEST(Variants, AreGrammaticalAndSomeEndOpen) {
  const Lexicon& lexicon = Lexicon::jazz();
  const std::vector<Example> examples = gold_examples(lexicon, testing::example_treebank());
  for (const Example& variant : with_variants(lexicon, examples)) {
    EXPECT_EQ(states_of(replay(lexicon, variant.sentence.words, variant.states)), variant.states);
  }
  const std::vector<Example> open = open_ended_variants(lexicon, examples);
  EXPECT_FALSE(open.empty());
  for (const Example& variant : open) EXPECT_EQ(variant.states.back().depth, 1);
}

TEST(Training, OneTuneGivesAUsableModelAndAlwaysTheSame) {
  const Tune tune = testing::annotated("Dm7:Dom G7:Dom C:Ton");
  const Model model = train({tune}, {.iterations = 10});
  EXPECT_EQ(model.to_bytes(), train({tune}, {.iterations = 10}).to_bytes());
  for (const Parser parser : all_parsers) {
    const Path path = model.parse(testing::typed("Gm7 | C7 | F"), {.parser = parser}).best.path;
    ASSERT_EQ(path.size(), 3U);
    EXPECT_EQ(path[1].function, Function::dominant) << to_string(parser);
    EXPECT_EQ(path[2].function, Function::tonic) << to_string(parser);
  }
}

TEST(Training, ASchemaAddedToTheLexiconIsTrainedAndParsed) {
  const Lexicon lexicon = Lexicon::from_toml(Lexicon::jazz().toml() + R"(
    [[schema]]
    name = "Subdom-II"
    shift = 3
    category = 'I^S/V^S|T'
    meaning = "rightonto"
    accepts = "minor-like")",
                                             "mine.toml");
  const Tune tune = testing::annotated("C:Ton Dm7:Subdom-II C:Ton Dm7:Subdom-II-Rep Dm7:Subdom-II C:Ton");
  ModelData data;
  train_parsers(lexicon, gold_examples(lexicon, {tune, tune}), all_parsers, {.iterations = 10}, data);
  const Model model = make_model(std::move(data));
  for (const Parser parser : {Parser::pccg, Parser::st_pccg, Parser::loglinear}) {
    const ChordReading chord =
        model.parse(testing::typed("Eb | Fm7 | Eb"), {.parser = parser}).best.chords[1];
    EXPECT_EQ(chord.schema, "Subdom-II") << to_string(parser);
    EXPECT_EQ(chord.category, "Ab^S/Eb^S|T");
  }
}

TEST(Training, RefusesATuneWithoutAnnotation) {
  EXPECT_THAT(testing::error_of([] { train({testing::typed("G7 C")}); }),
              ::testing::HasSubstr("no annotation"));
}

}  // namespace
}  // namespace jazzccg
