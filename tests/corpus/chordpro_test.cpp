#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

TEST(ChordPro, InlineChordsAreUntimedAndOtherBracketsAreNoChords) {
  const Tune tune = tune_of("[Intro][Dm7]one [*G7][Coda][|] [Fis]two [Es/Bes] [Asus4]");
  EXPECT_EQ(changes_of(tune), "Dm7:4 F#:4 Eb/Bb:4 Asus4:4");
  EXPECT_FALSE(tune.timed);
  EXPECT_THAT(tune.warnings, IsEmpty());
}

TEST(ChordPro, AnUnknownChordIsLeftOutWithAWarning) {
  EXPECT_THAT(tune_of("[C]a [Gxx7]b").warnings, ElementsAre(HasSubstr("\"Gxx7\" is no known chord")));
}

TEST(ChordPro, TheChorusIsPlayedAgainInTheCurrentTransposition) {
  EXPECT_EQ(symbols_of(tune_of("{soc}\n[C]a [G7]b\n{eoc}\n[F]c\n{transpose: 2}\n{chorus}\n{transpose}\n[C]")),
            "C G7 F D A7 C");
}

TEST(ChordPro, TabsCommentsAndDefinitionsHoldNoChords) {
  EXPECT_EQ(symbols_of(tune_of("{sot}\n[A]\n{eot}\n{c: [B]}\n{define: D frets 0}\n[C]")), "C");
}

TEST(ChordPro, GridCellsShareTheirBar) {
  EXPECT_EQ(changes_of("{sog}\n| C ~A . . | . G | %% | . . |\n|s d u |\n{eog}"),
            "C:1.5 A:4.5 G:2 C:1.5 A:4.5 G:2");
}

TEST(ChordPro, NewSongStartsAnotherTune) {
  EXPECT_THAT(outcomes_of("{t: One}\n[C]\n{ns}\n{meta: title Two}\n[F]"), ElementsAre("One", "Two"));
}

}  // namespace
}  // namespace jazzccg::testing
