#include <gmock/gmock.h>

#include "tests/support/program.hpp"
#include "tests/support/score_text.hpp"

namespace jazzccg::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;
using Files = ProgramTest;

TEST_F(Files, ANamedStreamIsAppendedTo) {
  run("echo old > log; jazzccg convert --chords C -o /dev/stdout >> log");
  EXPECT_THAT(read("log"), StartsWith("old\n{"));
}

TEST_F(Files, ALinkInAnInputFolderProtectsItsFile) {
  EXPECT_EQ(
      run("mkdir songs; echo C > a.txt; ln -s ../a.txt songs/; jazzccg convert songs -o songs/a.txt").status,
      2);
  EXPECT_EQ(read("a.txt"), "C\n");
}

TEST_F(Files, AClosedStandardErrorLeavesTheResultClean) {
  EXPECT_EQ(run("jazzccg convert --chords 'C a' --format text -o out 2>&-; grep -c warning out").out, "0\n");
}

TEST_F(Files, AReplacedFileKeepsItsOwner) {
  write("out", "old");
  if (run("chown 1234:1234 out").status != 0) GTEST_SKIP() << "only root can give a file away";
  EXPECT_EQ(run("jazzccg convert --chords C -o out; stat -c %u:%g out").out, "1234:1234\n");
}

TEST_F(Files, ABadEntryCostsOnlyItselfAndATableIsReadOnlyByName) {
  run(R"(mkdir songs; ln -s loop.txt songs/loop.txt; echo C > songs/z.txt; printf 'chord\tbeats\nF\t4\n' > songs/t.txt)");
  const Outcome outcome = run("jazzccg convert songs --format text");
  EXPECT_EQ(outcome.out, "Title: z\nTime: 4/4\nC\n");
  EXPECT_THAT(outcome.err, HasSubstr("loop.txt: cannot be read"));
  EXPECT_THAT(run("jazzccg convert songs/t.txt --format text").out, HasSubstr("| F |"));
}

TEST_F(Files, EachLineOfAnOpenPipeIsAnswered) {
  for (const std::string input : {"in", "< in"}) {
    const Outcome outcome = run("rm -f in out; mkfifo in out; jazzccg convert > out " + input + R"( &
      exec 4< out 3> in
      for n in 1 2 3; do echo '{"chords":["Dm7","G7","C"]}' >&3; read -t 20 -r line <&4 && echo answered; done
      exec 3>&-; wait)");
    EXPECT_EQ(outcome.out, "answered\nanswered\nanswered\n") << input;
  }
}

TEST_F(Files, AnArchiveMayArriveInSmallPieces) {
  EXPECT_EQ(
      run(R"(f=$SOURCE/tests/fixtures/charts/lantern.mxl; { head -c 2 "$f"; sleep 0.3; tail -c +3 "$f"; } | jazzccg convert)")
          .status,
      0);
}

TEST_F(Files, ArgumentsMeanWhatTheySay) {
  write("[Real Book, vol 1]", "Title: ÉTÉ\nC | F");
  EXPECT_THAT(run("jazzccg convert '[Real Book, vol 1]' --title été").out, HasSubstr("ÉTÉ"));
  EXPECT_THAT(
      run(R"(jazzccg crossval "$SOURCE/examples/treebank.jsonl" --folds 2 --parser hmmpath --seed 010 --format json)")
          .out,
      HasSubstr("\"seeds\":[10]"));
}

TEST_F(Files, AnAnnotatedScoreKeepsItsSpaces) {
  const std::string words = "<!--\u00A0--><work><work-title>a\u00A0b\u00ADc\u200B\u3000</work-title></work>";
  std::string score = score_xml({"C3+E4+G4:4"});
  write("score.xml", score.insert(score.find("<part>"), words));
  EXPECT_THAT(run("jazzccg analyze score.xml --format musicxml").out, HasSubstr(words));
}

TEST_F(Files, AnEndlessLengthOrKeyIsRefusedByItsLimit) {
  write("tunes.jsonl", R"({"bar_marks":[{"bar":1,"duration":1e14}],"chords":["C"]})"
                       "\n"
                       R"({"title":"next","chords":["C"]})");
  const Outcome outcome = run("jazzccg parse tunes.jsonl --format html");
  EXPECT_THAT(outcome.err, HasSubstr("over the limit of 10,000 quarter notes"));
  EXPECT_THAT(outcome.out, HasSubstr("next"));
  EXPECT_THAT(run(R"({ yes a. | head -200000 | tr -d '\n'; echo 'a = 1'; } > deep.toml
    jazzccg train "$SOURCE/examples/treebank.jsonl" --lexicon deep.toml -o model)")
                  .err,
              HasSubstr("200 dots"));
}

}  // namespace
}  // namespace jazzccg::testing
