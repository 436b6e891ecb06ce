#include "jazzccg/trees.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <iostream>

#include "analysis/tree/tree.hpp"
#include "eval/tree_metrics.hpp"
#include "jazzccg/read.hpp"
#include "tests/support/paths.hpp"
#include "train/tree/estimator.hpp"

namespace jazzccg {
namespace trees_test {

std::vector<Tune> expert_trees() { return read_tunes(testing::shared_path("data/trees/trees.jsonl")); }

TEST(TreeMetrics, CountHeadsArcsAndSpans) {
  const std::vector<Share> shares = tree_shares(std::vector{1, 2, 3, no_head}, std::vector{3, 2, 3, no_head});
  EXPECT_DOUBLE_EQ(shares[0].right, 3.0 / 4);
  EXPECT_DOUBLE_EQ(shares[1].right, 2.0 / 3);
  EXPECT_DOUBLE_EQ(shares[2].right, 1.0 / 3);
}

TEST(TreeMetrics, GiveTheKnownFiguresWhenEachChordDependsOnTheNext) {
  SKIP_WITHOUT_SHARED_DATA();
  const MeasureReport report = evaluate_trees(expert_trees(), Model::builtin());
  const std::vector<Measure>& baseline = report.results.back().measures;
  EXPECT_NEAR(baseline[0].value, 58.9, 0.05);
  EXPECT_NEAR(baseline[1].value, 57.3, 0.05);
  EXPECT_NEAR(baseline[2].value, 17.2, 0.05);
  EXPECT_GE(report.results.front().measures[0].value, 76);
}

TEST(TreebankTrees, GiveTheSameHeadsAndTimesAsTheirJsonTunes) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::vector<Tune> trees = expert_trees();
  int compared = 0;
  for (const Tune& chart : read_tunes(testing::shared_path("data/jht/treebank.json"))) {
    if (!chart.tree_leaves) continue;
    const auto same = std::ranges::find(trees, chart.title, &Tune::title);
    ASSERT_NE(same, trees.end()) << chart.title;
    EXPECT_EQ(chart.tree_leaves->heads, same->heads) << chart.title;
    EXPECT_TRUE(std::ranges::equal(chart.tree_leaves->chords, same->chords, {}, &Chord::bar, &Chord::bar))
        << chart.title;
    ++compared;
  }
  EXPECT_EQ(compared, 101);
}

TEST(HeldOutAccuracy, OfTreesWithAndWithoutTheParse) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::vector<Tune> tunes = expert_trees();
  std::array trees = {tree::gold_trees(tunes), tree::gold_trees(tunes)};
  for (tree::GoldTree& gold : trees[1]) {
    gold.cadences.parse.reset();
    gold.leaves = tree::leaves_of(*gold.tune, gold.cadences);
  }
  Experiment experiment{
      {"with the parse", "without"}, {"heads", "arcs", "spans"}, std::vector<std::string>(tunes.size())};
  experiment.prepare = [&](const Split& split) -> Examiner {
    return [&, weights = std::array{tree::estimate_weights(trees[0], split.seen),
                                    tree::estimate_weights(trees[1], split.seen)}](int system, int tune) {
      std::vector<int> heads;
      for (const tree::Arc arc : tree::find_arcs(trees[system][tune].leaves, weights[system]))
        heads.push_back(arc.head);
      return Marks{tree_shares(heads, tunes[tune].heads)};
    };
  };
  const MeasureReport report = run_experiment(experiment, Folds(tunes.size(), {}));
  const std::array floors = {87.0, 86.5, 80.0};
  for (std::size_t measure = 0; measure < floors.size(); ++measure) {
    std::cout << report.measures[measure] << ": " << report.results[0].measures[measure].value
              << " with the parse, " << report.results[1].measures[measure].value
              << " without, p = " << report.comparisons[0].p[measure] << '\n';
    EXPECT_GE(report.results[0].measures[measure].value, floors[measure]);
  }
}

}  // namespace trees_test
}  // namespace jazzccg
