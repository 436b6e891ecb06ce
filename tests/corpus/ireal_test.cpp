#include "corpus/formats/ireal/link.hpp"

#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

std::string ireal_link(const std::string& music) { return "irealbook://Test=Doe=Swing=C=n=" + music; }
std::string ireal_changes(const std::string& music) { return changes_of(ireal_link(music)); }
std::string ireal_song(const std::string& title, const std::string& music) {
  return title + "=Doe==Swing=A-==1r34LbKcu7" + unscramble_ireal(music) + "==0=0===";
}

TEST(Ireal, UnscramblesBlocksOfFifty) {
  const Tune tune = tune_of(
      "irealb://T=Doe==Swing=C==1r34LbKcu7X6C2N4D-7XXQyX}QyX9b7A|QXy7^C1N|QyX7G|QyyQ LZ4TA*{yQKcl  Z==0=0");
  EXPECT_EQ(symbols_of(tune), "D-7 G7 C^7 A7b9 D-7 G7 C6 C6");
}

TEST(Ireal, CellsAreFittedToTheBar) {
  EXPECT_EQ(ireal_changes("C7 F7 |C7 sD-7,G7,|lC7  sB7,|lppE7 Z"),
            "C7:2 F7:2 C7:2 Dm7:1 G7:1 C7:3 B7:1 B7:2 E7:2");
  EXPECT_EQ(ireal_changes("T34C7 F7 |T12C  G7Z"), "C7:1.5 F7:1.5 C:4.5 G7:1.5");
}

TEST(Ireal, AnOverfullBarIsSharedEquallyWithAWarning) {
  const Tune tune = tune_of(ireal_link("T24C,D,E,FZ"));
  EXPECT_EQ(changes_of(tune), "C:0.5 D:0.5 E:0.5 F:0.5");
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("bar 1: more chords than beats")));
}

TEST(Ireal, SignsCopyBarsAndHiddenChordsTakeANewBass) {
  EXPECT_EQ(ireal_changes("C   |F/A W/G |   r|    | x  |n   Z"),
            "C:4 F/A:2 F/G:2 C:4 F/A:2 F/G:2 F/A:2 F/G:2 NC:4");
}

TEST(Ireal, ALoneBlankStretchIsABarButPaddingIsNot) {
  EXPECT_EQ(ireal_changes("C   |    |F   |    |    |G   ]    [A   Z"), "C:8 F:4 G:4 A:4");
}

TEST(Ireal, AJumpWaitsForTheDoubleBarAndAdviceIsNoJump) {
  EXPECT_EQ(order_of(tune_of(ireal_link("C Q |<*72D.C. al Coda>F |G ][QA Z"))), "1-3,1,4");
  EXPECT_EQ(order_of(tune_of(ireal_link("C Q |<After solos, D.C. al Coda>F |G ][QA Z"))), "1-4");
}

TEST(Ireal, IntroAndTagAreLabelled) {
  const Tune tune = tune_of(ireal_link("[*iC ][*AF ][QG Z"));
  EXPECT_EQ(tune.bars[0].section, "Intro");
  EXPECT_EQ(tune.bars[2].section, "Coda");
}

TEST(Ireal, AFreelyTypedQualityIsReadOrKeepsItsRootWithAWarning) {
  const Tune tune = tune_of(ireal_link("F*7+5* |G* x4* Z"));
  EXPECT_EQ(changes_of(tune), "F7#5:4 G:4");
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("bar 2: unknown quality")));
}

TEST(Ireal, ABadSongCostsOnlyItself) {
  const std::string link = "irealb://" + ireal_song("One", "C Z") + ireal_song("Empty", "  Z") +
                           "Lost=Doe==Swing=C==xyz==0=0===" + ireal_song("Four", "F Z") + "List";
  EXPECT_THAT(outcomes_of("\n" + link), ElementsAre("One", "in.txt:2: tune \"Empty\": no chords found",
                                                    HasSubstr("\"Lost\": the song is damaged"), "Four"));
}

TEST(Ireal, ALinkThatStopsInsideASongIsAnError) {
  EXPECT_THAT(error_of("irealb://T=Doe==Swing=C==1r34LbKcu7C |F |G"), HasSubstr("cut short"));
}

TEST(Ireal, TheOlderLinkMayHoldAPlaylist) {
  EXPECT_THAT(outcomes_of("irealbook://A=x=y=C=n=C Z=B=x=y=F=n=F Z=List"), ElementsAre("A", "B"));
}

TEST(Ireal, QualitiesMayBeWords) {
  EXPECT_EQ(ireal_changes("Cmaj13#11 |Dmin^11 |Emin(add4) |F7(b5) Z"), "Cmaj7:4 DmMaj7:4 Em:4 F7b5:4");
}

}  // namespace
}  // namespace jazzccg::testing
