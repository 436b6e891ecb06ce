#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

TEST(Spelling, IsDecidedForTheWholeChart) {
  for (const std::string chart : {"Do Lam Fa Sol7",
                                  "DO LA- FA SOL7",
                                  "do lam fa sol7",
                                  "Dó | Lám | Fá | Sol7",
                                  "c am f g7",
                                  "C a F G7",
                                  "C am f g7",
                                  "С Аm F G7",
                                  "C-Am-F-G7",
                                  "C,Am,F,G7",
                                  "C–Am–F–G7",
                                  "Do-Lam-Fa-Sol7",
                                  "Key: C\nI vi IV V7",
                                  "Key of C\nI-VIm-IV-V7",
                                  "Key: C\n|1 |6m |4 |57 |",
                                  "Key: Do\n1-6m-4-57",
                                  "[Do]a [Lam]b [Fa]c [Sol7]d",
                                  "[c]a [am]b [f]c [g7]d",
                                  "{key: C}\n[I]a [vi]b [IV]c [V7]d",
                                  "[ch]C[/ch] [ch]Am[/ch] F G7"}) {
    EXPECT_EQ(changes_of(chart), "C:4 Am:4 F:4 G7:4") << chart;
  }
}

TEST(Spelling, AMinusKeepsItsOtherMeanings) {
  EXPECT_EQ(changes_of("C-7 | C- F- | D-7-G7"), "Cm7:4 Cm:2 Fm:2 Dm7:2 G7:2");
  EXPECT_EQ(changes_of("Bm7/5- | E7/5+ | C7(5-) | C9+"), "Bm7b5:4 E7#5:4 C7b5:4 C7#5:4");
  EXPECT_EQ(changes_of("| C - - G | F - |\n| C - G |"), "C:3 G:1 F:4 C:2 G:2");
  EXPECT_EQ(changes_of("C | Do | G"), "C:4 Ddim:4 G:4");
}

TEST(Spelling, NumeralsFollowTheirKey) {
  EXPECT_EQ(symbols_of(tune_of("Key: Am\ni VI bVII viio7 V7/iv III V65")), "Am F G G#dim7 A7 C E7/G#");
  EXPECT_EQ(symbols_of(tune_of("Key: G\n1 5/7 2-7 b7\nKey: A\n1 4")), "G D/F# Am7 F A D");
  EXPECT_THAT(error_of("I vi IV V"), HasSubstr("need a key"));
  EXPECT_THAT(error_of("{t: x}\n[1]a [4]b"), HasSubstr("need a key"));
}

}  // namespace
}  // namespace jazzccg::testing
