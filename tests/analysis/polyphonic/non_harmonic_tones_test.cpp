#include "tests/support/scoring.hpp"

namespace jazzccg::testing {
namespace {

/// A soprano over I, V and I in C major: a half note, a half note and a whole note.
Heard over_cadence(const std::string& soprano) {
  return Heard(read_score({soprano, "G4:2 G4:2 | G4:4", "E4:2 D4+B3:2 | E4:4", "C3:2 G2:2 | C3:4"}));
}

TEST(NonHarmonicTones, APassingToneKeepsItsDirection) {
  const Heard heard = over_cadence("C5:0.5 D5:0.5 E5 D5:2 | C5:4");
  EXPECT_THAT(heard.non_harmonic_tones(), ElementsAre("D5 passing tone"));
  EXPECT_EQ(heard.analysis.notes[4].confidence, NoteConfidence::sure);
}

TEST(NonHarmonicTones, ANeighbourTurnsBack) {
  EXPECT_THAT(over_cadence("E5:0.5 F5:0.5 E5 D5:2 | C5:4").non_harmonic_tones(), ElementsAre("F5 neighbour"));
}

TEST(NonHarmonicTones, ASuspensionIsHeldIntoTheNextChord) {
  const Heard heard(
      read_score({"C5:2~ C5 B4 | C5:4", "G4:2 G4:2 | G4:4", "E4:2 D4:2 | E4:4", "C3:2 G2:2 | C3:4"}));
  EXPECT_THAT(heard.non_harmonic_tones(), ElementsAre("C5 suspension"));
  EXPECT_EQ(heard.numerals(), "I V I");
}

TEST(NonHarmonicTones, AnAppoggiaturaIsStruckOnTheBeat) {
  EXPECT_THAT(over_cadence("C5:2 B4:2 | F5 E5:3").non_harmonic_tones(), ElementsAre("F5 appoggiatura"));
}

TEST(NonHarmonicTones, AnAnticipationComesBeforeItsChord) {
  EXPECT_THAT(over_cadence("E5:2 D5:1.5 C5:0.5 | C5:4").non_harmonic_tones(), ElementsAre("C5 anticipation"));
}

TEST(NonHarmonicTones, AnEscapeToneStepsAwayAndLeapsBack) {
  EXPECT_THAT(over_cadence("E5:2 D5:1.5 E5:0.5 | C5:4").non_harmonic_tones(), ElementsAre("E5 escape tone"));
}

TEST(NonHarmonicTones, ACambiataStepsDownAndLeapsOn) {
  EXPECT_THAT(over_cadence("E5:2 D5:0.5 C5:0.5 A4:0.5 B4:0.5 | C5:4").non_harmonic_tones(),
              ::testing::Contains("C5 cambiata"));
}

TEST(NonHarmonicTones, DoubleNeighboursCircleTheirNote) {
  EXPECT_THAT(over_cadence("E5:0.5 F5:0.25 D5:0.25 E5 D5:2 | C5:4").non_harmonic_tones(),
              ElementsAre("F5 double neighbour", "D5 double neighbour"));
}

TEST(NonHarmonicTones, TheSecondPassKeepsAStepThatBelongsToItsChord) {
  const Heard heard = over_cadence("E5:2 D5:2 | C5:4");
  EXPECT_THAT(heard.non_harmonic_tones(), IsEmpty());
  EXPECT_EQ(heard.analysis.notes[8].confidence, NoteConfidence::high);
}

}  // namespace
}  // namespace jazzccg::testing
