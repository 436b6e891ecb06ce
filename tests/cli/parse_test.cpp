#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace jazzccg::testing {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;

using ParseCommand = ProgramTest;

TEST_F(ParseCommand, ShowsWhatEachChordStandsForAndGroupsTheCadence) {
  const Outcome outcome =
      run("jazzccg parse --chords 'Cmaj7 | Em7 A7 | Dm7 Db7 | C6' --logical-form --derivation");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.err, "");
  EXPECT_THAT(outcome.out, ContainsRegex("│ +Db7 +Dom-tritone +G7 +dominant +C6"));
  EXPECT_THAT(outcome.out, ContainsRegex("┌ +Em7"));
  EXPECT_THAT(outcome.out, ContainsRegex("└ +C6"));
  EXPECT_THAT(outcome.out, HasSubstr("[<0,0>, leftonto(leftonto(leftonto(leftonto(<0,0>))))]"));
  EXPECT_THAT(outcome.out, ContainsRegex("dev +C\\^T"));
}

TEST_F(ParseCommand, MarksDoubtfulChordsAndNamesTheRunnerUp) {
  EXPECT_THAT(run("jazzccg parse --chords 'C | E | Ab7 | Bm | Eb | F#7'").out,
              ContainsRegex("\\? [0-9]+% +[A-Za-z-]+ \\([a-z]+ on "));
}

TEST_F(ParseCommand, WithoutConfidenceItLeavesOutOnlyTheProbabilities) {
  const Outcome outcome = run(R"(set -eo pipefail
    parse() { jazzccg parse "$SOURCE/examples/treebank.jsonl" --format jsonl "$@"; }
    parse | jq -c 'del(.log_probability, (.chords[] | .confidence, .root_confidence, .runner_up))' >expected
    test -s expected
    parse --no-confidence | jq -c . | diff expected -)");
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

TEST_F(ParseCommand, AnUnknownSymbolIsAnErrorWithItsLineAndColumn) {
  write("tune.txt", "C | F\nG7 | Cxyz |\n");
  const Outcome outcome = run("jazzccg parse tune.txt");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, ContainsRegex("tune.txt:2:6: .*Cxyz"));
}

TEST_F(ParseCommand, ABadTuneTakesItsLineAndTheRestAreDone) {
  write("batch.jsonl", R"({"title":"a","chords":[{"symbol":"C"}]}
{"title":"b","chords":[{"symbol":"Q7"}]}
{"title":"c","chords":[{"symbol":"F"}]})");
  const Outcome outcome =
      run("set -o pipefail; jazzccg parse batch.jsonl missing.txt --format jsonl | jq -r '.title + \" \" + "
          "(.source // \"error\")'");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out, "a grammar\nb error\nc grammar\nmissing.txt error\n");
}

TEST_F(ParseCommand, GivesTheSameOutputForAnyNumberOfJobs) {
  const Outcome outcome = run(R"(set -e
    for copy in $(seq 20); do cat "$SOURCE/examples/treebank.jsonl"; done > many.jsonl
    for parser in st-pccg loglinear; do
      jazzccg parse many.jsonl --parser $parser --format jsonl --jobs 1 > one
      jazzccg parse --parser $parser --format jsonl --jobs 4 < many.jsonl | cmp - one
    done
    wc -l < one)");
  EXPECT_EQ(outcome.out, "240\n") << outcome.err;
}

TEST_F(ParseCommand, ItsJsonLinesAreATreebankThatScoresFullMarks) {
  EXPECT_EQ(run(R"(jazzccg parse "$SOURCE/examples/charts" --format jsonl > parsed.jsonl
    jazzccg eval parsed.jsonl --predictions parsed.jsonl --format json | jq -c '.results[0] | [.tsed.f, .dependencies.f]')")
                .out,
            "[100,100]\n");
}

TEST_F(ParseCommand, TheExitStatusTellsBadInputFromAWrongCall) {
  for (const char* call : {"parse --chords ''", "parse nowhere.txt", "parse -", "inspect nowhere.model",
                           "parse --chords C --title other"}) {
    const Outcome outcome = run(std::string("jazzccg ") + call);
    EXPECT_EQ(outcome.status, 1) << call;
    EXPECT_THAT(outcome.err, HasSubstr("error")) << call;
  }
  for (const char* call : {"", "sing", "parse --loud", "parse --chords C --parser best",
                           "parse --chords C --nbest 101", "parse --chords C --format png",
                           "parse --chords C --beam nan", "train x.jsonl", "parse --chords C -o folder/",
                           "convert --chords C --transpose +-2", "train $SOURCE/examples/scores --l2 3 -o m",
                           "crossval $SOURCE/examples/scores --folds 2 --parser pccg",
                           "analyze --chords C --method window --format romantext",
                           "crossval $SOURCE/examples/treebank.jsonl --folds 13"}) {
    const Outcome outcome = run(std::string("jazzccg ") + call);
    EXPECT_EQ(outcome.status, 2) << call;
    EXPECT_NE(outcome.err, "") << call;
  }
}

TEST_F(ParseCommand, LikelySlipsGetAHint) {
  EXPECT_THAT(run("jazzccg parse 'Dm7 G7 C'").err, HasSubstr("--chords"));
  EXPECT_THAT(run("jazzccg analyse song.txt").err, HasSubstr("analyze"));
  EXPECT_THAT(run("jazzccg parse --chords C -o page.html").err, HasSubstr("--format"));
}

TEST_F(ParseCommand, AModelIsReadOnceSoItMayComeThroughAPipe) {
  EXPECT_EQ(
      run(R"(jazzccg parse "$SOURCE/examples/scores/evening-hymn.musicxml" --model <(cat "$SOURCE/models/builtin.model"))")
          .status,
      0);
}

TEST_F(ParseCommand, ConvertTransposesAndWritesAChartThatReadsBack) {
  EXPECT_EQ(run("jazzccg convert --chords '|: Dm7 G7 | C6 :|' --transpose 3 --format text | jazzccg convert "
                "| jq -c '[.chords[].symbol]'")
                .out,
            "[\"Fm7\",\"Bb7\",\"Eb6\",\"Fm7\",\"Bb7\",\"Eb6\"]\n");
}

}  // namespace
}  // namespace jazzccg::testing
