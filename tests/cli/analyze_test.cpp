#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace jazzccg::testing {
namespace analyze_test {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;

using Analyze = ProgramTest;

TEST_F(Analyze, ExplainsEachChordAndNamesThePatterns) {
  const Outcome outcome = run("jazzccg analyze --chords 'Cmaj7 | A7 | Dm7 | G7'");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("home key C major"));
  EXPECT_THAT(outcome.out,
              ContainsRegex("2 +A7 +V7/II +D +[01]\\.[0-9]{2} +A mixolydian b13 +A7 is the dominant of II"));
  EXPECT_THAT(outcome.out, ContainsRegex("1-4 +turnaround +C major +Cmaj7 A7 Dm7 G7"));
}

TEST_F(Analyze, SetsSeveralMethodsSideBySide) {
  const Outcome outcome =
      run("jazzccg analyze --chords 'C6 | A7 | Dm7 | G7' --method cadences --method segmentation");
  EXPECT_THAT(outcome.out, ContainsRegex("chord +cadences +segmentation"));
  EXPECT_THAT(outcome.out, ContainsRegex("A7 +V7/II +VI7\n"));
}

TEST_F(Analyze, ShowsTheRegionsOfTheWindowMethod) {
  EXPECT_THAT(
      run("jazzccg analyze --chords 'C F Dm G C Am D G' --method window").out,
      HasSubstr("   1  [CTR I]\n 2-5  [CTR [DR [SR IV II] V] I]\n   6  [CTR VI]\n 7-8  [DR V/V V]\n"));
}

TEST_F(Analyze, WritesALineOfJsonForEachMethod) {
  const Outcome outcome = run(
      "jazzccg analyze --chords 'Dm7 | N.C. | G7 | C6' --format jsonl --method pitch-space --method window | "
      "jq -c '[.method, .home_key, [.chords[] | .numeral], .chords[2].function, .segments]'");
  EXPECT_EQ(
      outcome.out,
      R"(["pitch-space","C major",["IIm7",null,"V7","I6"],"D",[{"key":"C major","mode":"major","first":0,"last":3}]]
["window","C",["IIm7",null,"V7","I6"],"D",[{"key":"C","first":0,"last":3}]]
)");
}

TEST_F(Analyze, WritesARowForEachChordAndKeepsATitleAsText) {
  write("tune.jsonl", R"({"title": "=1+1", "chords": [{"symbol": "G7"}, {"symbol": "C"}]})");
  const Outcome outcome = run("jazzccg analyze tune.jsonl --format csv | cut -d, -f1-4,8-11");
  EXPECT_EQ(outcome.out,
            "title,method,home_key,chord,symbol,key,numeral,function\n"
            "'=1+1,cadences,C major,0,G7,C major,V7,D\n"
            "'=1+1,cadences,C major,1,C,C major,I,T\n");
}

TEST_F(Analyze, ShowsTheStatedKeyButUsesOnlyTheFlag) {
  write("tune.jsonl",
        R"({"key": "A minor", "chords": [{"symbol": "Dm7"}, {"symbol": "G7"}, {"symbol": "C"}]})");
  EXPECT_THAT(run("jazzccg analyze tune.jsonl").out,
              ContainsRegex("stated key: A minor.*\n.*home key C major"));
  EXPECT_THAT(run("jazzccg analyze tune.jsonl --key 'A minor'").out, HasSubstr("home key A minor"));
}

TEST_F(Analyze, PassesTheMethodsTheirOptions) {
  const std::string window =
      "jazzccg analyze --chords 'C G7 C G7 C D7 G D7 G G7 C G7 C G7 C' --method window";
  EXPECT_THAT(run(window + " --window 4").out, HasSubstr("G (tonicisation)"));
  EXPECT_THAT(run(window + " --window 15").out, Not(HasSubstr("tonicisation")));
  const std::string distance =
      "jazzccg analyze --chords 'C G7 C Dm E7 Am' --method pitch-space --format jsonl";
  EXPECT_EQ(run("for cost in 0 0.75; do " + distance +
                " --switch-cost $cost; done | jq -s '.[1].distance - .[0].distance'")
                .out,
            "0.75\n");
}

TEST_F(Analyze, RefusesAWrongFlagAndNamesIt) {
  for (const std::string flag :
       {"--method tea", "--key Q", "--window 1", "--switch-cost -1", "--switch-cost nan"}) {
    const Outcome outcome = run("jazzccg analyze --chords C " + flag);
    EXPECT_EQ(outcome.status, 2) << flag;
    EXPECT_THAT(outcome.err, HasSubstr(flag.substr(0, flag.find(' '))));
  }
}

TEST_F(Analyze, TheAccuracyScriptComparesKeysByPitch) {
  write("tunes.jsonl",
        R"({"key": "F# major", "chords": [{"symbol": "Abm7"}, {"symbol": "Db7"}, {"symbol": "Gb6"}]}
{"key": "C minor", "chords": [{"symbol": "Dm7"}, {"symbol": "G7"}, {"symbol": "C6"}]})");
  const Outcome outcome = run("JAZZCCG=jazzccg \"$SOURCE/scripts/key-accuracy\" tunes.jsonl");
  EXPECT_THAT(outcome.out, ContainsRegex("\ncadences +100.0 +50.0\n"));
  EXPECT_THAT(outcome.out, ContainsRegex("\ncadences, window +100.0 +-\n"));
}

}  // namespace analyze_test
}  // namespace jazzccg::testing
