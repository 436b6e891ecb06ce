#include <gmock/gmock.h>

#include "tests/analysis/charts.hpp"

namespace jazzccg::testing {
namespace cadences_test {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Cadences : public InTwelveKeys {
 protected:
  Analysis run(std::string_view text) const { return read(text, {}); }
  std::string home(std::string_view text) const { return to_string(run(text).home_key); }
};
INSTANTIATE_TEST_SUITE_P(Keys, Cadences, twelve_keys());

TEST_P(Cadences, APassingDiminishedChordStaysInTheKey) {
  const Analysis found = run("Em7 | Ebdim7 | Dm7 | G7 | C6");
  EXPECT_EQ(segments(found), "C major 0-4");
  EXPECT_EQ(numerals(found), "IIIm7 bIIIdim7 IIm7 V7 I6");
  EXPECT_EQ(found.chords[1].category, "passing diminished");
}

TEST_P(Cadences, ARisingDiminishedChordIsADominant) {
  const Analysis found = run("Cmaj7 | C#dim7 | Dm7 | G7 | C6");
  EXPECT_EQ(numerals(found), "IMaj7 #Idim7 IIm7 V7 I6");
  EXPECT_EQ(found.chords[1].category, "dominant diminished");
  EXPECT_EQ(functions(found), "TDSDT");
}

TEST_P(Cadences, ADominantResolvesAcrossACadentialSixFour) {
  const Analysis found = run("C | Am | D | C/G | G7 | C");
  EXPECT_EQ(found.chords[2].numeral, "V/V");
  EXPECT_EQ(found.chords[2].resolves_to, 4);
}

TEST_P(Cadences, ATurnaroundHasASecondaryDominantAndLeadsBackToTheTop) {
  const Analysis found = run("Cmaj7 | A7 | Dm7 | G7");
  EXPECT_EQ(to_string(found.home_key), "C major");
  EXPECT_EQ(segments(found), "C major 0-3");
  EXPECT_EQ(numerals(found), "IMaj7 V7/II IIm7 V7");
  EXPECT_EQ(found.chords[1].category, "secondary dominant");
  EXPECT_EQ(found.chords[1].resolves_to, 2);
  EXPECT_EQ(found.chords[2].related_to, 3);
  EXPECT_EQ(found.chords[3].resolves_to, 0);
  EXPECT_THAT(patterns(found), Contains("turnaround 0-3"));
}

TEST_P(Cadences, AFourOrTwoOverTheFifthDegreeIsASuspendedDominant) {
  for (const char* text : {"F/G | C", "Fmaj7/G | C", "Dm7/G | C", "Fm/G | Cm", "Dm7b5/G | Cm"}) {
    const Analysis found = run(text);
    EXPECT_EQ(found.chords[0].numeral, "V7sus") << text;
    EXPECT_EQ(functions(found), "DT") << text;
    EXPECT_EQ(found.chords[0].resolves_to, 1) << text;
    EXPECT_THAT(patterns(found), ElementsAre("perfect cadence 0-1")) << text;
  }
  EXPECT_EQ(numerals(run("C | F | F/G | F/G | C")), "I IV V7sus V7sus I");
  EXPECT_THAT(patterns(run("Dm7 | Dm7/G | C")), ElementsAre("ii-V-I 0-2"));
}

TEST_P(Cadences, AnInversionOrAPassingBassSuspendsNothing) {
  EXPECT_EQ(numerals(run("C | C/D | C/E | F/A | G7 | C")), "I I I IV V7 I");
}

TEST_P(Cadences, NamesTwoFiveOnesInBothModes) {
  EXPECT_THAT(patterns(run("Dm7 | G7 | Cmaj7")), ElementsAre("ii-V-I 0-2"));
  const Analysis minor = run("Dm7b5 | G7 | Cm6");
  EXPECT_THAT(patterns(minor), ElementsAre("minor ii-V-i 0-2"));
  EXPECT_EQ(segments(minor), "C minor 0-2");
}

TEST_P(Cadences, ReadsSubstitutesWithTheirRelatedTwos) {
  const Analysis found = run("Cmaj7 | Eb7 | Dm7 | Abm7 Db7 | C6");
  EXPECT_EQ(numerals(found), "IMaj7 subV7/II IIm7 subIIm7 subV7 I6");
  EXPECT_TRUE(found.chords[4].substitute);
  EXPECT_FALSE(found.chords[3].substitute);
  EXPECT_THAT(patterns(found), Contains("tritone substitution 3-5"));
  EXPECT_TRUE(run("Dm7 | Db7 | C6").chords[0].substitute);
}

TEST_P(Cadences, ADominantThatFallsOntoASubstituteIsNoSubstitute) {
  EXPECT_EQ(numerals(run("Cmaj7 | D7 | Dm7 | Db7 | Cmaj7")), "IMaj7 V7/V IIm7 subV7 IMaj7");
  EXPECT_EQ(numerals(run("C6 | E7 Eb7 | D7 Db7 | C6")), "I6 V7/VI subV7/II V7/V subV7 I6");
}

TEST_P(Cadences, ALoneTwoFiveNamesAKeyWhoseTonicNeverSounds) {
  const Analysis found = run("Dm7 G7");
  EXPECT_EQ(segments(found), "C major 0-1");
  EXPECT_THAT(found.relaxed, Contains(HasSubstr("never sounds")));
}

TEST_P(Cadences, NamesBackdoorPlagalAndDeceptiveCadences) {
  const Analysis backdoor = run("Cmaj7 | Fm7 Bb7 | Cmaj7");
  EXPECT_EQ(numerals(backdoor), "IMaj7 IVm7 bVII7 IMaj7");
  EXPECT_THAT(patterns(backdoor), ElementsAre("backdoor 1-3"));
  EXPECT_THAT(patterns(run("Cmaj7 | Fm7 Bb7 | Em7 A7 | Dm7 G7 | C6")), Contains("backdoor 1-3"));
  const Analysis plagal = run("Cmaj7 | Fmaj7 | Fm6 | Cmaj7");
  EXPECT_THAT(patterns(plagal), ElementsAre("plagal cadence 2-3"));
  EXPECT_EQ(plagal.chords[2].category, "borrowed");
  EXPECT_THAT(patterns(run("C | F | G7 | Am | F | G7 | C")), Contains("deceptive cadence 2-3"));
}

TEST_P(Cadences, AChainOfDominantsStaysInTheKey) {
  const Analysis found = run("C6 | C6 | E7 | E7 | A7 | A7 | D7 | D7 | G7 | G7 | C6");
  EXPECT_EQ(numerals(found), "I6 I6 V7/VI V7/VI V7/II V7/II V7/V V7/V V7 V7 I6");
  EXPECT_THAT(patterns(found), Contains("chain of dominants 2-9"));
}

TEST_P(Cadences, ABriefVisitToADiatonicChordIsNoChangeOfKey) {
  const Analysis found = run("Cmaj7 | Gm7 C7 | Fmaj7 | Bm7b5 E7 | Am7 | Dm7 G7 | C6");
  EXPECT_EQ(found.segments.size(), 1U);
  EXPECT_EQ(numerals(found), "IMaj7 IIm7/IV V7/IV IVMaj7 VIIm7b5 V7/VI VIm7 IIm7 V7 I6");
  EXPECT_THAT(found.chords[3].explanation, HasSubstr("tonicises"));
}

TEST_P(Cadences, TellsModulationsFromTonicisationsAndPassingKeys) {
  const std::string home = "Cmaj7 | Am7 | Dm7 G7 | C6 | ";
  const std::string close = "Dm7 | G7 | C6 | C6";
  const auto changes = [&](const std::string& middle) {
    std::vector<std::string> found;
    const Analysis analysis = run(home + middle + close);
    for (const Segment& segment : analysis.segments) {
      if (segment.change)
        found.push_back(to_string(segment.key) + " " + std::string(to_string(*segment.change)));
    }
    return found;
  };
  EXPECT_THAT(changes("Gm7 | C7 | F6 | F6 | Gm7 | C7 | F6 | F6 | "),
              ElementsAre("F major modulation", "C major modulation"));
  EXPECT_THAT(changes("F#m7 B7 | Emaj7 | Emaj7 | "),
              ElementsAre("E major tonicisation", "C major resumption"));
  EXPECT_THAT(changes("Bbm7 Eb7 | Abmaj7 | F#m7 B7 | Emaj7 | "),
              ElementsAre("Ab major passing", "E major tonicisation", "C major resumption"));
}

TEST_P(Cadences, FollowsACycleOfMajorThirds) {
  EXPECT_EQ(segments(run("Cmaj7 Eb7 | Abmaj7 B7 | Emaj7 G7 | Cmaj7")),
            "C major 0-0, Ab major 1-2, E major 3-4, C major 5-6");
}

TEST_P(Cadences, MarksAPivotChord) {
  const Analysis found =
      run("C6 | Dm7 G7 | C6 | C6 | Am7 | D7 | Gmaj7 | Gmaj7 | Am7 | D7 | Gmaj7 | Gmaj7 | Dm7 | G7 | C6 | C6");
  ASSERT_TRUE(found.chords[5].pivot);
  EXPECT_EQ(found.chords[5].numeral, "IIm7");
  EXPECT_EQ(found.chords[5].pivot->numeral, "VIm7");
}

TEST_P(Cadences, ABluesRestsOnItsDominantSevenths) {
  const Analysis found = run("C7 | F7 | C7 | C7 | F7 | F7 | C7 | C7 | G7 | F7 | C7 | G7");
  EXPECT_EQ(segments(found), "C major 0-11");
  EXPECT_EQ(numerals(found), "I7 IV7 I7 I7 IV7 IV7 I7 I7 V7 IV7 I7 V7");
  EXPECT_EQ(functions(found), "TSTTSSTTDSTD");
}

TEST_P(Cadences, TheHomeKeyIsNeitherTheFirstChordNorTheLast) {
  EXPECT_EQ(home("Dm7 | G7 | Em7 | A7 | Dm7 | G7 | C6 | Em7b5 A7"), "C major");
  EXPECT_EQ(home("Fm7 | Bb7 | Ebmaj7 | Abmaj7 | Dm7b5 | G7 | Cm6 | C7"), "C minor");
}

TEST_P(Cadences, AFixedHomeKeyChangesTheReading) {
  const std::string_view vamp = "Dm7 | G7 | Dm7 | G7";
  EXPECT_EQ(numerals(read(vamp, {.home_key = parse_key("D minor")})), "Im7 IV7 Im7 IV7");
  EXPECT_EQ(numerals(read(vamp, {.home_key = parse_key("C major")})), "IIm7 V7 IIm7 V7");
  EXPECT_EQ(to_string(read("Dm7b5 | G7 | Cm6", {.home_key = parse_key("C", Mode::unknown)}).home_key),
            "C minor");
}

TEST_P(Cadences, IsSurerOfACadenceThanOfAStrayChord) {
  const Analysis found = run("Dm7 | G7 | Cmaj7 | Cmaj7 | F#maj7 | Dm7 | G7 | Cmaj7");
  EXPECT_GT(found.chords[6].confidence.value(), found.chords[4].confidence.value());
}

}  // namespace cadences_test
}  // namespace jazzccg::testing
