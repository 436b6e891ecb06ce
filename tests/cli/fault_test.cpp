#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace jazzccg::testing {
namespace {

using ::testing::HasSubstr;

class Faults : public ProgramTest {
 protected:
  Faults() { write("result", "good"); }

  void expect_the_old_result_and_no_scraps() const {
    EXPECT_EQ(read("result"), "good");
    EXPECT_EQ(run("ls -A | grep -c tmp").out, "0\n");
  }
};

TEST_F(Faults, AFullDiskIsReported) {
  for (const char* output : {"> /dev/full", "-o /dev/full"}) {
    const Outcome outcome = run(std::string("jazzccg parse --chords C ") + output);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("No space left"));
  }
}

TEST_F(Faults, AWriteThatFailsHalfWayLeavesTheOldFile) {
  const Outcome outcome =
      run("ulimit -f 2; jazzccg parse \"$SOURCE/examples/treebank.jsonl\" --format jsonl -o result");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("result: cannot write"));
  expect_the_old_result_and_no_scraps();
}

TEST_F(Faults, AFolderThatCannotBeWrittenIsNamed) {
  const Outcome outcome = run("jazzccg parse --chords C -o nowhere/result");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("nowhere/result: cannot write"));
}

TEST_F(Faults, AClosedPipeEndsTheRunSilently) {
  const Outcome outcome = run(
      R"(yes '{"chords":[{"symbol":"C"}]}' 2>/dev/null | env --default-signal=PIPE jazzccg parse | head -c 1 >/dev/null; echo ${PIPESTATUS[1]})");
  EXPECT_EQ(outcome.out, "141\n");
  EXPECT_EQ(outcome.err, "");
}

TEST_F(Faults, AnInterruptLeavesTheOldFile) {
  const Outcome outcome = run(
      R"(yes '{"chords":[{"symbol":"C"}]}' 2>/dev/null | env --default-signal=INT jazzccg parse -o result &
    for try in $(seq 500); do [[ -n $(find . -name '*.tmp' -size +0) ]] && break; sleep 0.02; done
    kill -INT $!; wait $!; echo $?)");
  EXPECT_EQ(outcome.out, "130\n");
  expect_the_old_result_and_no_scraps();
}

TEST_F(Faults, BadInputAloneLeavesTheOldFile) {
  EXPECT_EQ(run("jazzccg parse --chords 'C | Q' --format jsonl -o result").status, 1);
  expect_the_old_result_and_no_scraps();
}

TEST_F(Faults, AnInputIsNeverOverwritten) {
  run("mkdir songs; echo 'C | F' > songs/a.txt; ln -s songs/a.txt link");
  for (const char* call :
       {"parse songs/a.txt -o songs/a.txt", "convert songs/a.txt -o link", "analyze songs -o songs/a.txt",
        "parse -o link < songs/a.txt", "inspect link -o link", "train x --lexicon link -o link",
        "eval x --predictions link -o link"}) {
    EXPECT_EQ(run(std::string("jazzccg ") + call).status, 2) << call;
    EXPECT_EQ(read("songs/a.txt"), "C | F\n");
  }
}

TEST_F(Faults, ADamagedModelIsRefused) {
  run(R"(head -c 5000 "$SOURCE/models/builtin.model" > short.model; sed '$s/1/3/' "$SOURCE/models/builtin.model" > flipped.model)");
  for (const std::string file : {"short.model", "flipped.model"}) {
    const Outcome outcome = run("jazzccg parse --chords C --model " + file);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr(file + ": the model is damaged"));
  }
}

using MemoryCap = ProgramTest;

TEST_F(MemoryCap, EachLimitIsRefusedByNameUnderOneGibibyte) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"yes 'C | F |' | head -5001 > input", "10,000"},
      {"echo '|: C | F :| x99999999' > input", "limit"},
      {"{ echo 'C | F'; yes '' | head -c 257M; } > input", "256 MiB"},
      {R"({ printf '{"chords":'; yes '[' | head -300 | tr -d '\n'; } > input)", "200"}};
  for (const auto& [make, limit] : cases) {
    const Outcome outcome = run(make + "; ulimit -v 1048576; jazzccg parse input --jobs 2");
    EXPECT_EQ(outcome.status, 1) << make;
    EXPECT_THAT(outcome.err, HasSubstr(limit));
  }
}

}  // namespace
}  // namespace jazzccg::testing
