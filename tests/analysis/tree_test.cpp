#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "music/heads.hpp"
#include "tests/analysis/charts.hpp"
#include "tests/analysis/random_charts.hpp"
#include "tests/support/paths.hpp"

namespace jazzccg::testing {
namespace tree_test {

using ::testing::ElementsAre;

/// Throws unless they make a tree.
std::vector<int> heads_of(const Tune& tune) {
  std::vector<int> heads;
  for (const ChordAnalysis& chord : analysis_of(tune, {.method = Method::tree}).chords) {
    const Attachment attachment = chord.attachment.value();
    EXPECT_TRUE(attachment.probability >= 0 && attachment.probability <= 1);
    heads.push_back(attachment.head.value_or(no_head));
  }
  check_heads(heads, tune.chords);
  return heads;
}

std::vector<int> heads_of(const std::string& chart) { return heads_of(read_chart(chart).at(0)); }

TEST(Tree, ACadencePreparesItsTonicAndTheOpeningProlongsIt) {
  const Analysis found = analysis_of(read_chart("Cmaj7 | Dm7 G7 | Cmaj7").at(0), {.method = Method::tree});
  EXPECT_THAT(heads_of("Cmaj7 | Dm7 G7 | Cmaj7"), ElementsAre(3, 2, 3, no_head));
  EXPECT_EQ(found.chords[0].attachment.value().dependence, Dependence::prolongs);
  EXPECT_EQ(found.chords[2].attachment.value().dependence, Dependence::prepares);
  EXPECT_EQ(found.tree.size(), 7U);
}

TEST(Tree, AFinalTurnaroundHangsFromTheTonicsReturn) {
  EXPECT_THAT(heads_of("C6 | Dm7 G7 | C6 A7 | Dm7 G7"), ElementsAre(3, 2, 3, no_head, 5, 6, 3));
  EXPECT_THAT(heads_of("C6 | A7 | Dm7 | G7"), ElementsAre(no_head, 2, 3, 0));
}

TEST(Tree, RepeatsAndNoChordsHaveHeadsOfTheirOwn) {
  EXPECT_THAT(heads_of("N.C. | G7 | G7 | N.C. | C"), ElementsAre(1, 2, 4, 2, no_head));
  Tune silence = read_chart("C | C").at(0);
  for (Chord& chord : silence.chords) chord.root.reset();
  EXPECT_THAT(heads_of(silence), ElementsAre(no_head, 0));
}

TEST(Tree, DepthKeepsTheTopLevels) {
  const Tune tune = read_chart("Cmaj7 | Dm7 G7 | Cmaj7").at(0);
  std::vector<std::string> nodes;
  for (const TreeNode& node : analysis_of(tune, {.method = Method::tree, .depth = 3}).tree)
    nodes.push_back(node.label + std::to_string(node.first));
  EXPECT_THAT(nodes, ElementsAre("Cmaj70", "Cmaj70", "Cmaj71", "G71", "Cmaj73"));
}

TEST(Tree, TheOpeningOfALongChartOutranksItsBridge) {
  const Tune tune = read_tunes(source_path("examples/charts/lanterns.txt")).at(0);
  const std::vector<int> heads = heads_of(tune);
  for (int chord = 0; chord != no_head; chord = heads[chord])
    EXPECT_EQ(tune.chords[chord].root, tune.chords[0].root) << chord;
}

TEST(Tree, SpansTheLongestTune) {
  std::string text;
  for (int i = 0; i < max_chords / 4; ++i) text += "C A7 Dm G7 ";
  EXPECT_EQ(heads_of(text)[max_chords - 4], no_head);
}

TEST(Tree, SpansEveryWholeChartOfTheTreebank) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const Tune& tune : read_tunes(shared_path("data/jht/treebank.json")))
    EXPECT_NO_THROW(heads_of(tune)) << tune.title;
}

RC_GTEST_PROP(AnyTune, KeepsItsTreeWhenTransposed, ()) {
  const Tune tune = random_tune(60);
  RC_ASSERT(heads_of(tune) == heads_of(moved_by_fifths(tune, *rc::gen::inRange(-5, 7))));
}

}  // namespace tree_test
}  // namespace jazzccg::testing
