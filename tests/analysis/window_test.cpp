#include <gmock/gmock.h>

#include "analysis/window/key_detection.hpp"
#include "analysis/window/regions.hpp"
#include "tests/analysis/charts.hpp"

namespace jazzccg::testing {
namespace window_test {

using namespace analysis;
using namespace analysis::window;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

/// The spans of the nodes with a label, or without one the labels and spans of the roots.
std::vector<std::string> nodes(const std::vector<TreeNode>& tree, std::string_view label) {
  std::vector<std::string> found;
  for (const TreeNode& node : tree) {
    if (label.empty() ? !node.parent : node.label == label) {
      found.push_back((label.empty() ? node.label + " " : "") + std::to_string(node.first) + "-" +
                      std::to_string(node.last));
    }
  }
  return found;
}

std::vector<std::string> roots(const std::vector<TreeNode>& tree) { return nodes(tree, ""); }

class Window : public InTwelveKeys {
 protected:
  Analysis run(std::string_view text, int size = 8) const {
    return read(text, {.method = Method::window, .window_size = size});
  }
  /// One key's weight in each window.
  std::vector<int> weights(std::string_view text, int size, int tonic) const {
    const Tune tune = chart(text);
    std::vector<int> row;
    for (const KeyWeights& window : window_weights(harmonies_of(tune), size)) {
      row.push_back(window[PitchClass(7 * GetParam() + tonic).number()]);
    }
    return row;
  }
  std::vector<TreeNode> tree_in_c(std::string_view text) const {
    const Tune tune = chart(text);
    const std::vector<Harmony> harmonies = harmonies_of(tune);
    const auto groups = group_by_degree(harmonies, 0, count(harmonies) - 1,
                                        key_on(PitchClass(7 * GetParam()), Mode::unknown));
    std::vector<TreeNode> tree;
    parse_regions(group_by_function(groups), tree);
    return tree;
  }
};
INSTANTIATE_TEST_SUITE_P(Keys, Window, twelve_keys());

TEST_P(Window, ReproducesTheTotalsOfTable42) {
  std::vector<int> by_fifths(12);
  for (int i = 0; i < 12; ++i) by_fifths[i] = weights("C F C Dm G7 C G7 C", 8, 7 * i).at(0);
  EXPECT_THAT(by_fifths, ElementsAre(36, 18, 17, 15, 11, 4, 1, 5, 7, 7, 13, 30));
}

TEST_P(Window, ReproducesTable45) {
  const std::string_view chords = "C F C Dm G7 C G7 C C C Fm Edim Fm Edim Fm";
  EXPECT_THAT(weights(chords, 8, 0), ElementsAre(36, 36, 38, 36, 33, 31, 26, 24));
  EXPECT_THAT(weights(chords, 8, 2), ElementsAre(17, 17, 17, 15, 12, 11, 11, 10));
  EXPECT_THAT(weights(chords, 8, 5), ElementsAre(30, 30, 30, 30, 30, 34, 32, 36));
  EXPECT_EQ(segments(run(chords)), "C 0-7, F 8-14");
}

TEST_P(Window, ReproducesTable46) {
  EXPECT_THAT(weights("C Dm F G C", 2, 0), ElementsAre(8, 6, 8, 10));
  EXPECT_THAT(weights("C Dm F G C", 2, 10), ElementsAre(3, 7, 6, 2));
  EXPECT_THAT(weights("C Dm F G C", 5, 0), ElementsAre(21));
  EXPECT_THAT(weights("C Dm F G C", 5, 5), ElementsAre(19));
}

TEST_P(Window, TheMozartPassageModulatesAtItsTenthChordAndBothHalvesParse) {
  const Analysis found = run("G D G D G C F#dim G D G C#dim D A D A D Em E A D A D A D B Em A");
  EXPECT_EQ(segments(found), "G 0-8, D 9-26");
  EXPECT_EQ(found.segments.at(1).change, KeyChange::modulation);
  ASSERT_TRUE(found.chords[9].pivot);
  EXPECT_EQ(found.chords[9].pivot->numeral, "I");
  EXPECT_EQ(numerals(found), "I V I V I IV VIIdim I V IV VIIdim I V I V I IIm V/V V I V I V I V/II IIm V");
  EXPECT_THAT(roots(found.tree), ElementsAre("piece 0-9", "piece 9-26"));
  EXPECT_THAT(nodes(found.tree, "CTR"), ElementsAre("0-0", "1-2", "3-4", "5-7", "8-9", "9-11", "12-13",
                                                    "14-15", "16-19", "20-21", "22-23"));
  EXPECT_EQ(nodes(found.tree, "CDR").back(), "24-26");
  EXPECT_EQ(nodes(found.tree, "SR").back(), "24-25");
  EXPECT_THAT(found.relaxed, IsEmpty());
}

TEST_P(Window, TheChoralePassesThroughAThirdKey) {
  const Analysis found = run("F#m E A C#7 D E A F#m Bm E A A E B E Bm F#m C# F#m F#7 Bm F#m", 6);
  EXPECT_EQ(segments(found), "A 0-12, E 13-14, F# 15-21");
  EXPECT_EQ(found.segments.at(1).change, KeyChange::passing);
  EXPECT_THAT(found.relaxed, Contains(HasSubstr("only in pieces")));
}

TEST_P(Window, ABriefKeyBetweenTwoStretchesOfOneIsATonicisation) {
  const Analysis found = run("C G7 C G7 C D7 G D7 G G7 C G7 C G7 C", 4);
  ASSERT_EQ(found.segments.size(), 3U);
  EXPECT_EQ(found.segments[1].change, KeyChange::tonicisation);
  EXPECT_EQ(found.segments[2].change, KeyChange::resumption);
}

TEST_P(Window, ParsesTheTwoSequencesFromThePrelude) {
  const std::vector<TreeNode> first = tree_in_c("C Dm G C Am D G C");
  EXPECT_THAT(roots(first), ElementsAre("piece 0-7"));
  EXPECT_THAT(nodes(first, "CTR"), ElementsAre("0-0", "1-3", "4-4", "5-7"));
  EXPECT_THAT(nodes(first, "TR"), Contains("4-7"));
  EXPECT_THAT(nodes(first, "d"), ElementsAre("2-2", "5-6"));

  const std::vector<TreeNode> second = tree_in_c("Am D G C#dim Dm Bdim C F Dm G C");
  EXPECT_THAT(roots(second), ElementsAre("piece 0-10"));
  EXPECT_THAT(nodes(second, "CTR"), ElementsAre("0-0", "1-6", "7-10"));
  EXPECT_THAT(nodes(second, "CDR"), ElementsAre("1-2", "3-5", "7-9"));
  EXPECT_THAT(nodes(second, "s"), Contains("3-4"));
}

TEST_P(Window, TakesIrregularResolutionsAndThePlagalTonic) {
  EXPECT_THAT(nodes(tree_in_c("C E7 F G C"), "dIV"), ElementsAre("1-2"));
  EXPECT_THAT(nodes(tree_in_c("C C7 A7 Dm G C"), "dII"), ElementsAre("1-3"));
  EXPECT_THAT(nodes(tree_in_c("Cm C7 Fm Cm"), "t"), ElementsAre("0-3"));
}

TEST_P(Window, GivesTheLargestPiecesWhereTheGrammarFails) {
  EXPECT_THAT(roots(tree_in_c("C Dm C G C")), ElementsAre("TR 0-0", "SR 1-1", "TR 2-4"));
  EXPECT_THAT(roots(tree_in_c("Dm G F#m C")), ElementsAre("DR 0-1", "#IVm 2-2", "TR 3-3"));
}

}  // namespace window_test
}  // namespace jazzccg::testing
