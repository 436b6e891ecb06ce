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

TEST(ChordPro, TypedHeadersAreTaken) {
  const Tune tune = tune_of("Title: Foo\nKey: G\nIntro: G D Em C\n[G]Hello [D]world");
  EXPECT_EQ(tune.title, "Foo");
  EXPECT_EQ(to_string(tune.key.value()), "G major");
  EXPECT_EQ(symbols_of(tune), "G D Em C G D");
  EXPECT_EQ(tune.bars[0].section, "Intro");
  EXPECT_THAT(outcomes_of("Title: One\n[C]la\nTitle: Two\n[F]la"), ElementsAre("One", "Two"));
}

TEST(ChordPro, ALineOfPlainChordsIsReadWithAWarning) {
  const Tune tune = tune_of("{title: X}\nIntro: C G Am F\n| Dm | G |\n[C]hello");
  EXPECT_EQ(symbols_of(tune), "C G Am F Dm G C");
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("read as chords"), HasSubstr("read as chords")));
  EXPECT_EQ(symbols_of(tune_of("{transpose: 2}\n[Intro] C G\n[C]hello")), "D A D");
}

TEST(ChordPro, LyricsThatLookLikeChordsAreLeftOutWithAWarning) {
  for (const std::string lines : {"Intro: C Fmja7\n[C]la", "Ah Ah\n[C]la", "[C] G Am"}) {
    const Tune tune = tune_of("{t: X}\n" + lines);
    EXPECT_EQ(symbols_of(tune), "C");
    EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("taken as lyrics"))) << lines;
  }
  EXPECT_THAT(tune_of("[C]la\nA day goes by").warnings, IsEmpty());
}

TEST(ChordPro, LettersInBracketsAboveLabelledChordsAreATypedChart) {
  EXPECT_EQ(symbols_of(tune_of("[A]\nIntro: C G\n[B]\nVerse: F G")), "C G F G");
  EXPECT_EQ(symbols_of(tune_of("Part [A]\n| C | F |")), "C F");
}

TEST(ChordPro, AChangeOfKeyIsNotTheSongsKey) { EXPECT_FALSE(tune_of("[C]la\n{key: D}\n[D]la").key); }

TEST(ChordPro, ACountAfterAPlainBarLineWarns) {
  EXPECT_THAT(tune_of("{sog}\n| C | F | x2\n{eog}").warnings, ElementsAre(HasSubstr("is not played")));
}

TEST(ChordPro, NewSongStartsAnotherTune) {
  EXPECT_THAT(outcomes_of("{t: One}\n[C]\n{ns}\n{meta: title Two}\n[F]"), ElementsAre("One", "Two"));
}

TEST(ChordPro, RecallsTheChordsOfASectionOrOfItsList) {
  EXPECT_EQ(
      symbols_of(tune_of(
          "{sov}\n[C]a [F]b [G]c\n{eov}\n{soc cc=\"D A\"}\n[^]a [^]b\n{eoc}\n{sov}\n[^]a [Dm]b [^]c\n{eov}")),
      "C F G D A C Dm G");
  EXPECT_THAT(tune_of("{t: x}\n[C]a [^]b").warnings, ElementsAre(HasSubstr("no chord to recall")));
}

TEST(ChordPro, SelectorsMarkupAndBackslashesFollowTheSpecification) {
  const Tune tune = tune_of(
      "{t: <i>A</i> \\ud834\\udd1e}\n{soc-piano}\n[D]a\n{eoc}\n{start_of_pre-chorus}\n[<b>F\\u{266f}</b>]a "
      "[C\\\n  m]b [/Bb]");
  EXPECT_EQ(tune.title, "A 𝄞");
  EXPECT_EQ(changes_of(tune), "F#:4 Cm:4 Cm/Bb:4");
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("only for \"piano\"")));
}

}  // namespace
}  // namespace jazzccg::testing
