#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace jazzccg::testing {
namespace {

using ::testing::HasSubstr;

class ScoreCommands : public ProgramTest {
 protected:
  ScoreCommands() { run(R"(cp -r "$SOURCE/examples/scores" .; cp scores/winter-song.musicxml song.xml)"); }
};

TEST_F(ScoreCommands, AnalyzePicksItsMethodTuneByTune) {
  EXPECT_EQ(run("echo 'C | G7 | C' | jazzccg analyze song.xml - --format jsonl | jq -r .method").out,
            "polyphonic\ncadences\n");
}

TEST_F(ScoreCommands, ParseAndConvertTakeAScore) {
  EXPECT_EQ(run("jazzccg parse song.xml --format jsonl | jq -r '.chords[1].schema'").out, "Dom\n");
  EXPECT_THAT(run("jazzccg convert song.xml --format text --transpose 2").out, HasSubstr("| Em B Em |"));
}

TEST_F(ScoreCommands, AFolderOfScoresIsWrittenBackFileByFile) {
  EXPECT_EQ(run("jazzccg analyze scores --format romantext -o out/; ls out").out,
            "Evening Hymn.romantext\nWinter Song.romantext\n");
  EXPECT_EQ(run("jazzccg analyze scores --format musicxml").status, 2);
}

TEST_F(ScoreCommands, TrainingRecordsTheCreditAndTheModelIsUsed) {
  const Outcome outcome = run(R"(set -e; jazzccg train scores --credit 'Our class' -o m; jazzccg inspect m
    jazzccg analyze song.xml --model m --format romantext)");
  EXPECT_THAT(outcome.out, HasSubstr("Our class"));
  EXPECT_THAT(outcome.out, HasSubstr("m1 d: i b2 V b3 i"));
}

TEST_F(ScoreCommands, AReportIsOnOneKindOfData) {
  EXPECT_EQ(run("jazzccg crossval scores --folds 2 --format json | jq -r '.results[].weights'").out,
            "learnt\npaper\n");
  EXPECT_EQ(run(R"(jazzccg crossval scores "$SOURCE/examples/treebank.jsonl")").status, 2);
}

}  // namespace
}  // namespace jazzccg::testing
