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
}

TEST(TypedText, ChordsAreNotLostInALabelUnnoticed) {
  EXPECT_THAT(tune_of("C | [Dm7 G7] F | C").warnings, ElementsAre(HasSubstr("taken as a section label")));
  EXPECT_THAT(error_of("C | [Dm7 | G7] | C"), HasSubstr("unknown chord symbol"));
}

TEST(TypedText, ATitleLineStartsTheNextTuneAndAnUntitledOneTakesTheFileName) {
  EXPECT_THAT(outcomes_of("C | F\nTitle: Two\nC | Q\nTitle: Three\nG"),
              ElementsAre("in", "in.txt:3:5: tune \"Two\": unknown chord symbol \"Q\"", "Three"));
}

TEST(TypedText, MisspeltChordsDoNotBecomeTheTitleUnnoticed) {
  for (const std::string line : {"Dm7-G7x", "Cmja7 Fmja7"})
    EXPECT_THAT(tune_of(line + "\nC G").warnings, ElementsAre(HasSubstr("taken as the title"))) << line;
  for (const std::string line : {"Just a Gigolo", "Route 66", "Bye-Bye Blues"})
    EXPECT_THAT(tune_of(line + "\nC G").warnings, IsEmpty()) << line;
}

TEST(TypedText, ALoneLetterAboveBarsIsALabelWithAWarning) {
  const Tune tune = tune_of("A\n| C | F |\nB2\n| G | C |");
  EXPECT_EQ(symbols_of(tune), "C F G C");
  EXPECT_EQ(tune.bars[2].section, "B2");
  EXPECT_THAT(tune.warnings,
              ElementsAre(HasSubstr("line 1: \"A\" alone"), HasSubstr("line 3: \"B2\" alone")));
  EXPECT_THAT(tune_of("C | F\nB\nG C").warnings, ElementsAre(HasSubstr("taken as a chord")));
  EXPECT_EQ(symbols_of(tune_of("F | G\nC")), "F G C");
  EXPECT_EQ(symbols_of(tune_of("A\nD E")), "A D E");
}

TEST(TypedText, ANumberInBracketsIsAnEndingOnlyInARepeat) {
  EXPECT_EQ(symbols_of(tune_of("|: C | F | [1] G :| [2] C |")), "C F G C F C");
  EXPECT_EQ(symbols_of(tune_of("C | [1,2] G :|\n[3] F |")), "C G C G C F");
  const Tune tune = tune_of("[1]\n|: C :|\n[2]\n|: G :|");
  EXPECT_EQ(symbols_of(tune), "C C G G");
  EXPECT_EQ(tune.bars[2].section, "2");
}

TEST(TypedText, ACountThatFitsNoLineOrRepeatWarnsAtItsBar) {
  for (const std::string chart :
       {"| C | F | G x2 |\n| Am |", "|: C | F | G x2", "C | F :|\n[Verse] x3\n[End]\nG"})
    EXPECT_THAT(tune_of(chart).warnings, ElementsAre(HasSubstr("bar 3: a count"))) << chart;
  for (const std::string chart : {"|: x3 C | F :|", "C | F x3 :|", "|: C x3 |\n| F :|"}) {
    EXPECT_EQ(order_of(tune_of(chart)), "1-2,1-2,1-2") << chart;
    EXPECT_THAT(tune_of(chart).warnings, IsEmpty()) << chart;
  }
}

TEST(TypedText, HeadersJustAboveATitleBelongToItsTune) {
  const auto tunes = read_chart(
      "Title: Foo\n| C | F |\nKey: G\nTime: 3/4\nTitle: Bar\n| G | D |\nComposer: X\n\nTitle: Baz\nC");
  ASSERT_EQ(tunes.size(), 3U);
  EXPECT_FALSE(tunes[0].key);
  EXPECT_EQ(to_string(tunes[1].key.value()), "G major");
  EXPECT_EQ(changes_of(tunes[1]), "G:3 D:3");
  EXPECT_EQ(tunes[1].composer, "X");
}

TEST(TypedText, AChangeOfKeyIsNotTheTunesKey) {
  const Tune tune = tune_of("Title: A\nC | F\nKey: D\nD | G");
  EXPECT_FALSE(tune.key);
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("bar 2: the key \"D\"")));
}

TEST(TypedText, ATuneWithoutChordsIsItsOwnError) {
  EXPECT_THAT(outcomes_of("Title: Foo\n| C | F |\n\nTitle: Bar\n\nTitle: Baz\n| G |"),
              ElementsAre("Foo", "in.txt:4: tune \"Bar\": no chords found", "Baz"));
}

TEST(TypedText, AnUnknownSymbolAfterALabelIsBlamedItself) {
  EXPECT_THAT(outcomes_of("Title: x\nIntro: C G Am Fmja7\nVerse: C F"),
              ElementsAre("in.txt:2:15: tune \"x\": unknown chord symbol \"Fmja7\""));
  EXPECT_THAT(outcomes_of("Intro: C G Am Fmja7\nChorus: C F"),
              ElementsAre("in.txt:1:15: unknown chord symbol \"Fmja7\""));
  EXPECT_THAT(outcomes_of("Chorus: C F\nBridge: Dm Gx"),
              ElementsAre("in.txt:2:12: unknown chord symbol \"Gx\""));
  EXPECT_THAT(tune_of("Title: x\nSource: A Real Book\nC F").warnings,
              ElementsAre(HasSubstr("unknown header")));
}

TEST(TypedText, ErrorsNameTheirCure) {
  EXPECT_THAT(error_of("F | C7 b9"), HasSubstr("drop the space to get \"C7b9\""));
  EXPECT_THAT(error_of("C maj7"), HasSubstr("drop the space to get \"Cmaj7\""));
  EXPECT_THAT(error_of("C | F\nQ"), AllOf(HasSubstr("#"), HasSubstr("Composer:"), HasSubstr("ChordPro")));
}

TEST(TypedText, OneSlashAfterAChordIsABeat) {
  EXPECT_EQ(changes_of("G/ G7/ | C/ Am"), "G:2 G7:2 C:2.66667 Am:1.33333");
  EXPECT_THAT(tune_of("G/ G7/ | C").warnings, IsEmpty());
  EXPECT_THAT(tune_of("C/ E | F").warnings, ElementsAre(HasSubstr("for a bass, drop the space")));
}

TEST(TypedText, BIsFlatBesideHUnlessTheChartWritesBb) {
  EXPECT_EQ(changes_of("H7 | B | C/B"), "B7:4 Bb:4 C/Bb:4");
  EXPECT_THAT(tune_of("H7 | B").warnings, ElementsAre(HasSubstr("B is read as Bb")));
  EXPECT_EQ(changes_of("H7 | B | Bb"), "B7:4 B:4 Bb:4");
}

}  // namespace
}  // namespace jazzccg::testing
