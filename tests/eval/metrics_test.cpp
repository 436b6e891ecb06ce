#include <gmock/gmock.h>

#include <atomic>

#include "eval/experiment.hpp"
#include "eval/significance.hpp"
#include "tests/support/grammar.hpp"

namespace jazzccg {
namespace {

constexpr Function as_tonic = Function::tonic;
constexpr Function as_dominant = Function::dominant;

Path two_five_one() { return {{2, 0, as_dominant, 0, 1}, {1, 0, as_dominant, 1, 2}, {0, 0, as_tonic, 2}}; }

TEST(Tsed, GivesHalfCreditForARightStepWithTheWrongFunction) {
  Path guess = two_five_one();
  EXPECT_EQ(tsed(guess, two_five_one()).credit, 3);
  guess[0].function = as_tonic;
  EXPECT_EQ(tsed(guess, two_five_one()).credit, 2.5);
}

TEST(Tsed, IgnoresWhichEnharmonicBlockAPathLiesIn) {
  Path moved = two_five_one();
  for (Point& point : moved) std::tie(point.x, point.y) = std::pair(point.x - 4, point.y + 1);
  EXPECT_EQ(accuracy_of(tsed(moved, two_five_one())).f, 100);
}

TEST(Tsed, ATuneWithoutAParseAddsOnlyItsGoldPoints) {
  Tally total = tsed(two_five_one(), two_five_one());
  total += tsed({}, two_five_one());
  EXPECT_EQ(accuracy_of(total).precision, 100);
  EXPECT_EQ(accuracy_of(total).recall, 50);
}

TEST(Dependencies, CountOnlyArcsWithTheRightHead) {
  Path guess = two_five_one();
  guess[0].resolves_to = 2;
  EXPECT_EQ(recovered_dependencies(guess, two_five_one()).credit, 2);
}

TEST(Significance, MatchesTheExactProbabilityOfWinningEveryTune) {
  const std::vector<Tally> better(5, {9, 10, 10});
  const std::vector<Tally> worse(5, {7, 10, 10});
  // Only swapping all five or none gives as large a difference.
  EXPECT_NEAR(shuffling_p_values(better, worse).f, 2.0 / 32, 0.003);
  EXPECT_EQ(shuffling_p_values(better, better).f, 1);
}

TEST(Bootstrap, MatchesTheNormalIntervalOfAProportion) {
  std::vector<Tally> tunes(100, {0, 1, 1});
  std::fill_n(tunes.begin(), 50, Tally{1, 1, 1});
  EXPECT_NEAR(bootstrap_interval(tunes).first, 40, 1);
  EXPECT_NEAR(bootstrap_interval(tunes).second, 60, 1);
}

TEST(Folds, AreThePapersBlocksOrEvenAndShuffled) {
  const std::vector<int> blocks = assign_folds(76, 10, std::nullopt);
  EXPECT_TRUE(std::is_sorted(blocks.begin(), blocks.end()));
  EXPECT_EQ(std::count(blocks.begin(), blocks.end(), 0), 7);
  EXPECT_EQ(std::count(blocks.begin(), blocks.end(), 9), 13);
  const std::vector<int> shuffled = assign_folds(76, 10, 1);
  EXPECT_NE(shuffled, assign_folds(76, 10, 2));
  for (int fold = 0; fold < 10; ++fold)
    EXPECT_EQ(std::count(shuffled.begin(), shuffled.end(), fold), fold < 6 ? 8 : 7);
  EXPECT_THROW(assign_folds(3, 4, std::nullopt), Error);
}

TEST(Predictions, ThePublishedOutputsGetTheirKnownScores) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::filesystem::path folder = testing::shared_path("data/jazz-corpus/published");
  const Report report = evaluate_predictions(
      testing::jazz_corpus(), {folder / "hmmpath.jsonl", folder / "pccg.jsonl", folder / "st-pccg.jsonl"});
  EXPECT_NEAR(report.results[0].tsed.f, 80.98, 0.005);
  EXPECT_NEAR(report.results[1].tsed.f, 90.47, 0.005);
  EXPECT_NEAR(report.results[1].coverage, 97.37, 0.005);
  EXPECT_NEAR(report.results[2].tsed.f, 91.43, 0.005);
  EXPECT_NEAR(report.results[2].dependencies.value().f, 89.48, 0.005);
}

TEST(Folds, KeepAGroupTogetherAndHoldEachItemOutOncePerRun) {
  const std::vector<std::string> songs = {"a", "b", "a", "c", "b", "d", "a"};
  std::array<std::atomic<int>, 7> held_out{};
  Folds(songs.size(), {.folds = 3, .repeats = 2}, songs).for_each([&](const Split& split) {
    EXPECT_EQ(split.seen.size() + split.held_out.size(), songs.size());
    for (const int item : split.held_out) {
      ++held_out[item];
      for (const int seen : split.seen) EXPECT_NE(songs[seen], songs[item]);
    }
  });
  for (const std::atomic<int>& times : held_out) EXPECT_EQ(times, 2);
}

TEST(Experiment, PoolsSharesOverTunesAndFolds) {
  const Examiner examiner = [](int system, int tune) {
    return Marks{{{1.0 * system * tune, 4}}, {{0.75, tune > 0}}};
  };
  const Experiment experiment{
      {"none", "some"}, {"share"}, {"a", "b", "c", "d"}, [&](const Split&) { return Examiner(examiner); }};
  const MeasureReport report = run_experiment(experiment, Folds(4, {.folds = 2}));
  const Measure& measure = report.results[1].measures[0];
  EXPECT_EQ(measure.value, 37.5);
  EXPECT_EQ(measure.folds, (std::vector{12.5, 62.5}));
  EXPECT_EQ(measure.tunes, (std::vector{0.0, 25.0, 50.0, 75.0}));
  EXPECT_EQ(report.results[1].calibration_error, 0);
  EXPECT_NEAR(report.comparisons[0].p[0], 0.25, 0.01);
}

}  // namespace
}  // namespace jazzccg
