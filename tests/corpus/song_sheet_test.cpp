#include "jazzccg/write.hpp"
#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

std::string symbols_in(const std::string& sheet) { return symbols_of(tune_of(sheet)); }

TEST(SongSheet, HeadersTablatureAndLyricsAreNoChords) {
  const Tune tune = tune_of(bytes_at(source_path("tests/fixtures/charts/paper-boats.txt")));
  EXPECT_EQ(symbols_of(tune), "G D G D G D/F# Em Em/D Cadd9 Am C Cm G N.C. D7");
  EXPECT_EQ(tune.title, "Paper Boats");
  EXPECT_EQ(tune.capo, 2);
  EXPECT_EQ(tune.bars[4].section, "Verse 1");
  EXPECT_FALSE(tune.timed);
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("taken as a list")));
}

TEST(SongSheet, ACapoIsKeptAndMovesNoChord) {
  for (const std::string line :
       {"Capo 3", "capo: III", "(Capo 3rd fret)", "Capotraste na 3ª casa", "Key: G, capo 3", "{capo: 3}"}) {
    const Tune tune = tune_of(line + "\nG D");
    EXPECT_EQ(symbols_of(tune), "G D") << line;
    EXPECT_EQ(tune_of(to_chart_text(tune_of(to_jsonl(tune)))).capo, 3) << line;
  }
}

TEST(SongSheet, ItsPlaceDecidesALineThatCouldBeEither) {
  EXPECT_EQ(symbols_in("C  G\nsing it loud\nF\nAh Ah\nA\nlong way down"), "C G F A");
  EXPECT_EQ(symbols_in("C  G\nA\nF\nlong way down"), "C G F");
  EXPECT_EQ(symbols_in("Do  Sol\nla la la\nFa  Do\nLa La La\nLa\nmi casa es azul"), "C G F C A");
  EXPECT_EQ(symbols_in("Tuning:\nD A D G B E\nStrumming: D D U U D\nD G\nKey to my door\nA7\nTime after tea"),
            "D G A7");
}

TEST(SongSheet, NoChordIsLostInSilence) {
  EXPECT_THAT(error_of("C G\nsing it loud\nC G7x F\nsing it low"), HasSubstr("3:3: unknown chord symbol"));
  for (const std::string line : {"Cmja", "G7 and then some words", "F  let it ring", "Repeat chorus", "Gx"})
    EXPECT_FALSE(tune_of("C G\nsing it loud\n" + line + "\nsing it low").warnings.empty()) << line;
}

TEST(SongSheet, ARemarkMayTouchItsChord) {
  const Tune tune =
      tune_of("D    A\nWe walked along the shore\nBm(hold)\nuntil the light\nG  D(let ring)\nwas gone");
  EXPECT_EQ(symbols_of(tune), "D A Bm G D");
  EXPECT_THAT(tune.warnings, Contains(HasSubstr("Bm(hold)")));
}

TEST(SongSheet, LengthsThatAreNotUsedGetAWarning) {
  EXPECT_THAT(tune_of("C (4 bars) | F").warnings, ElementsAre(HasSubstr("4 bars")));
  EXPECT_THAT(tune_of("C/// Am/ F/").warnings, ElementsAre(HasSubstr("no lengths")));
}

TEST(SongSheet, AListOfFingeringsIsNoTable) {
  EXPECT_EQ(
      symbols_of(tune_of("Shore\nChords used:\nD xx0232\nA x02220\n\n[Verse]\nA    D\nWe walked along")),
      "A D");
}

TEST(SongSheet, ACountRepeatsItsLineOrSection) {
  for (const std::string lines : {"C G x2", "C G (2x)", "| C | G | x 2", "Intro (x2): C G", "(C G) x2",
                                  "[Intro] x2\nC\nG\n[Verse]", "C G\nsing it loud (x2)", "C G\nx2"})
    EXPECT_EQ(symbols_in(lines + "\nF"), "C G C G F") << lines;
}

TEST(SongSheet, LettersInTheirOrderAreLabels) {
  EXPECT_EQ(symbols_in("A\nC G\nB\nF G\nA\nC G"), "C G F G C G");
  EXPECT_THAT(tune_of("A\nD E").warnings, ElementsAre(HasSubstr("taken as a chord")));
}

}  // namespace
}  // namespace jazzccg::testing
