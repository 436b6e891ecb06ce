#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

TEST(TypedText, ChordsShareTheirBarAndSlashesLengthenThem) {
  EXPECT_EQ(changes_of("C | Dm7 G7 | C / . A7 | / F | G///"), "C:4 Dm7:2 G7:2 C:3 A7:3 F:2 G:4");
}

TEST(TypedText, ALineBreakBetweenTwoBarLinesIsOneBarLine) {
  EXPECT_EQ(changes_of("| C | F |\n| G |\nAm\nC | | F"), "C:4 F:4 G:4 Am:4 C:8 F:4");
}

TEST(TypedText, WithoutBarLinesEachChordIsABarAndTheTuneIsUntimed) {
  const Tune tune = tune_of("Dm7, G7 - C");
  EXPECT_EQ(changes_of(tune), "Dm7:4 G7:4 C:4");
  EXPECT_FALSE(tune.timed);
}

TEST(TypedText, BarRepeatSignsWriteTheChordsAgain) {
  EXPECT_EQ(changes_of("C A7 | % | NC | %% | | F"), "C:2 A7:2 C:2 A7:2 NC:4 C:2 A7:2 NC:4 F:4");
  EXPECT_EQ(changes_of("C | / G | %"), "C:6 G:2 C:2 G:2");
}

TEST(TypedText, SpacesMayStandInsideASymbol) {
  EXPECT_EQ(symbols_of(tune_of("C7(b9, #11) Fmi add9 | G7 (b9)")), "C7(b9, #11) Fmi add9 G7 (b9)");
  EXPECT_EQ(changes_of("C7(b9, #11) Fmi add9 | G7 (b5)"), "C7:2 Fm:2 G7b5:4");
}

TEST(TypedText, HeadersAndLabelsAreKept) {
  const Tune tune =
      tune_of("Title = A | B\ncomposer: X\nTimeSig = 3 4\nkey: F#m\n[A] C |\nBridge: F | 2/4 G");
  EXPECT_EQ(tune.title, "A | B");
  EXPECT_EQ(tune.composer, "X");
  EXPECT_EQ(to_string(*tune.key), "F# minor");
  EXPECT_EQ(changes_of(tune), "C:3 F:3 G:2");
  EXPECT_EQ(tune.bars[0].section, "A");
  EXPECT_EQ(tune.bars[1].section, "Bridge");
}

TEST(TypedText, ABareTitleIsAnnouncedOnlyIfItCouldBeChords) {
  EXPECT_THAT(tune_of("Blue Room\nC | F").warnings, IsEmpty());
  const Tune tune = tune_of("A Blue Room\nC | F");
  EXPECT_EQ(tune.title, "A Blue Room");
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("taken as the title")));
}

TEST(TypedText, AnUnknownSymbolIsAnErrorWithLineAndColumn) {
  EXPECT_THAT(outcomes_of("C | F\n\nB♭ | Xm7 | C"), ElementsAre("in.txt:3:6: unknown chord symbol \"Xm7\""));
  EXPECT_THAT(outcomes_of("Dm7 G7x C"), ElementsAre("in.txt:1:5: unknown chord symbol \"G7x\""));
  EXPECT_THAT(error_of("C | G/"), HasSubstr("\"G/\""));
}

TEST(TypedText, ChordsAreNotLostInALabelUnnoticed) {
  EXPECT_THAT(tune_of("C | [Dm7 G7] F | C").warnings, ElementsAre(HasSubstr("taken as a section label")));
  EXPECT_THAT(error_of("C | [Dm7 | G7] | C"), HasSubstr("unknown chord symbol"));
}

TEST(TypedText, ATitleLineStartsTheNextTuneAndAnUntitledOneTakesTheFileName) {
  EXPECT_THAT(outcomes_of("C | F\nTitle: Two\nC | Q\nTitle: Three\nG"),
              ElementsAre("in", "in.txt:3:5: tune \"Two\": unknown chord symbol \"Q\"", "Three"));
}

TEST(TypedText, BIsFlatBesideHUnlessTheChartWritesBb) {
  EXPECT_EQ(changes_of("H7 | B | C/B"), "B7:4 Bb:4 C/Bb:4");
  EXPECT_THAT(tune_of("H7 | B").warnings, ElementsAre(HasSubstr("B is read as Bb")));
  EXPECT_EQ(changes_of("H7 | B | Bb"), "B7:4 B:4 Bb:4");
}

}  // namespace
}  // namespace jazzccg::testing
