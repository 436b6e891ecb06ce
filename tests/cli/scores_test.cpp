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

TEST_F(ScoreCommands, AMidiFileIsPopUnlessTheStyleIsGiven) {
  run(R"(cp "$SOURCE/examples/midi/four-chords.mid" song.mid)");
  EXPECT_THAT(run("jazzccg convert song.mid --format text").out, HasSubstr("| C | G/B | Am7 | F |"));
  EXPECT_EQ(run("jazzccg analyze song.xml - --format jsonl < song.mid | jq -r .method").out,
            "polyphonic\ncadences\n");
  EXPECT_EQ(run("jazzccg analyze song.mid --style classical --format jsonl | jq -r .method").out,
            "polyphonic\n");
  EXPECT_EQ(run("jazzccg analyze song.xml --style pop --format jsonl | jq -r .method").out, "cadences\n");
  EXPECT_EQ(run("jazzccg analyze song.mid --style pop --method polyphonic").status, 2);
}

TEST_F(ScoreCommands, ViewsGiveThePrintedBarNumbers) {
  run(R"(sed -i 's/measure number="/&10/' song.xml)");
  EXPECT_EQ(
      run("jazzccg analyze song.xml --format jsonl | jq -c '.chords[0], .notes[0] | [.bar, .measure]'").out,
      "[1,101]\n[1,101]\n");
  for (const std::string view : {"analyze", "analyze --format csv", "analyze --method tree", "parse"})
    EXPECT_THAT(run("jazzccg " + view + " song.xml").out, HasSubstr("102")) << view;
}

TEST_F(ScoreCommands, AReportGivesEachFolderApart) {
  EXPECT_EQ(run("cp -r scores more; jazzccg crossval scores more --folds 2 --format json | jq -c '[.scores, "
                "(.folders[] | .folder, .scores)]'")
                .out,
            "[4,\"scores\",2,\"more\",2]\n");
}

TEST_F(ScoreCommands, AReportIsOnOneKindOfData) {
  EXPECT_EQ(run("jazzccg crossval scores --folds 2 --format json | jq -r '.results[].weights'").out,
            "learnt\npaper\n");
  EXPECT_EQ(run(R"(jazzccg crossval scores "$SOURCE/examples/treebank.jsonl")").status, 2);
}

}  // namespace
}  // namespace jazzccg::testing
