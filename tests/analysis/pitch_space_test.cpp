#include <gmock/gmock.h>

#include "analysis/pitch_space/distance.hpp"
#include "tests/analysis/charts.hpp"

namespace jazzccg::testing {
namespace pitch_space_test {

using namespace analysis;
using namespace analysis::pitch_space;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

class PitchSpace : public InTwelveKeys {
 protected:
  Analysis run(std::string_view text) const { return read(text, {.method = Method::pitch_space}); }
  Key key(int tonic, Mode mode = Mode::major) const {
    return key_on(PitchClass(7 * GetParam() + tonic), mode);
  }
  Location in_home_key(std::string_view symbol) const {
    const Chord chord = chart(symbol).chords.at(0);
    return locate(chord.root->pitch_class(), chord.quality, key(0));
  }
  double length(std::string_view text) const { return run(text).distance.value(); }
};
INSTANTIATE_TEST_SUITE_P(Keys, PitchSpace, twelve_keys());

TEST_P(PitchSpace, DistancesWithinAKeyAreLerdahls) {
  const Space space(0.5);
  std::vector<double> distances;
  for (const char* symbol : {"C", "Dm", "Em", "F", "G", "Am", "Bdim"}) {
    distances.push_back(space.distance(in_home_key("C"), in_home_key(symbol)));
  }
  EXPECT_THAT(distances, ElementsAre(0, 8, 7, 5, 5, 7, 8));
}

TEST_P(PitchSpace, TheSwitchCostIsPaidOnlyBetweenModes) {
  EXPECT_EQ(Space(0).distance(locate_tonic(key(0)), locate_tonic(key(2, Mode::minor))), 10);
  EXPECT_EQ(Space(0.5).distance(locate_tonic(key(0)), locate_tonic(key(2, Mode::minor))), 10.5);
  EXPECT_EQ(Space(0.5).distance(locate_tonic(key(0)), locate_tonic(key(7))), 7);
}

TEST_P(PitchSpace, ARemoteKeyIsReachedThroughPivotRegions) {
  // C to Eb goes through C minor: two moves of 7, and two switches.
  EXPECT_EQ(Space(0).distance(locate_tonic(key(0)), locate_tonic(key(3))), 14);
  EXPECT_EQ(Space(0.5).distance(locate_tonic(key(0)), locate_tonic(key(3))), 15);
}

TEST_P(PitchSpace, ASeventhHasALevelOfItsOwn) {
  const Space space(0.5);
  EXPECT_EQ(space.distance(in_home_key("C"), in_home_key("Cmaj7")), 1);
  EXPECT_EQ(space.distance(in_home_key("C"), in_home_key("C7")), 2);  // Bb is new to the diatonic level too.
}

TEST_P(PitchSpace, ReadsAPlainCadenceInMajor) {
  const Analysis found = run("C F G7 C");
  EXPECT_EQ(segments(found), "C major 0-3");
  EXPECT_EQ(numerals(found), "I IV V7 I");
  EXPECT_EQ(functions(found), "TSDT");
}

TEST_P(PitchSpace, KeepsAMinorCadenceWhollyInMinor) {
  EXPECT_EQ(segments(run("Am7 Dm7 E7 Am7")), "A minor 0-3");
}

TEST_P(PitchSpace, MovesToTheRelativeMinorAtThePivot) {
  EXPECT_EQ(segments(run("Cm7 F7 BbM7 EbM7 Am7b5 D7 Gm")), "Bb major 0-2, G minor 3-6");
  const Analysis found = run("Am7 D7 GM7 CM7 F#m7b5 B7 Em7");
  EXPECT_EQ(segments(found), "G major 0-2, E minor 3-6");
  EXPECT_EQ(found.chords[3].category, "subdominant minor");
  ASSERT_TRUE(found.chords[3].pivot);
  EXPECT_EQ(found.chords[3].pivot->numeral, "IVMaj7");
  EXPECT_EQ(segments(run("G Am7 Bm C Gbm7b5 B7 Gbm7b5 B7 Em")), "G major 0-2, E minor 3-8");
}

TEST_P(PitchSpace, MovesBetweenMinorKeys) {
  EXPECT_EQ(segments(run("Fm7 C7 Fm7 F7 Bbm7 F7 Bbm7")), "F minor 0-2, Bb minor 3-6");
}

TEST_P(PitchSpace, ReadsATritoneSubstitute) {
  const Analysis found = run("Dm Db7 C");
  EXPECT_EQ(segments(found), "C major 0-2");
  EXPECT_EQ(numerals(found), "IIm bII7 I");
}

TEST_P(PitchSpace, KeepsASecondaryDominantAndItsTwoInTheKey) {
  const Analysis found = run("Cmaj7 Gm7 C7 Fmaj7 G7 Cmaj7");
  EXPECT_EQ(segments(found), "C major 0-5");
  EXPECT_EQ(found.chords[1].category, "related IIm7");
  EXPECT_EQ(found.chords[2].category, "secondary dominant");
}

TEST_P(PitchSpace, KeepsChordsThatMakeNoCadenceAndSaysSo) {
  const Analysis found = run("CM7 G7 CM7 CM7 Bbm B");
  EXPECT_EQ(found.chords.size(), 6U);
  EXPECT_FALSE(found.chords[5].numeral.empty());
  EXPECT_THAT(run("C B7 Em G7 C").relaxed,
              ElementsAre(HasSubstr("no cadence in its key or the relative one, at chord 3")));
}

TEST_P(PitchSpace, AnUnrelatedChordLengthensAProgressionMoreThanASubstitute) {
  EXPECT_EQ(length("C F G C"), 5 + 8 + 5);
  EXPECT_LT(length("C Dm G C"), length("C F#m G C"));
}

}  // namespace pitch_space_test
}  // namespace jazzccg::testing
