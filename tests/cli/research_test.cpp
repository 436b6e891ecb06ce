#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace jazzccg::testing {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;

class Research : public ProgramTest {
 protected:
  Research() { std::filesystem::copy(source_path("examples/treebank.jsonl"), folder_ / "bank.jsonl"); }
};

TEST_F(Research, AModelRecordsItsTrainingAndItsOwnLexicon) {
  const Outcome outcome = run(R"(set -e
    sed 's/Dom-bartok/Dom-axis/' "$SOURCE/lexicon/jazz.toml" > mine.toml
    jazzccg train bank.jsonl --lexicon mine.toml --iterations 5 -o my.model
    rm mine.toml
    jazzccg inspect my.model
    jazzccg parse --model my.model --chords 'Dm7 G7 | C')");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  for (const char* line : {"tunes +12", "lexicon +mine.toml", "iterations +5", "Dom-axis", "G7 +Dom "})
    EXPECT_THAT(outcome.out, ContainsRegex(line));
}

TEST_F(Research, ScoringAModelOnItsTrainingFileGivesAWarning) {
  run("jazzccg train bank.jsonl --iterations 2 -o my.model; cp bank.jsonl other.jsonl");
  EXPECT_THAT(run("jazzccg eval bank.jsonl --model my.model").err, HasSubstr("may not be held out"));
  EXPECT_EQ(run("jazzccg eval other.jsonl --model my.model").err, "");
}

TEST_F(Research, AFailedTrainingLeavesTheOldModel) {
  write("my.model", "old");
  write("bad.jsonl",
        R"({"title":"Wrong","chords":[{"symbol":"G7","schema":"Dom"},{"symbol":"F","schema":"Ton"}]})");
  const Outcome outcome = run("jazzccg train bank.jsonl bad.jsonl -o my.model");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, ContainsRegex("bad.jsonl:1: tune \"Wrong\": .* chord 2 \\(F, bar 2\\)"));
  EXPECT_EQ(read("my.model"), "old");
  EXPECT_EQ(run("ls -A | grep -c tmp").out, "0\n");
}

TEST_F(Research, CrossValidationIsTheSameForAnyJobsAndItsPredictionsScoreAlike) {
  const Outcome outcome = run(R"(set -eo pipefail
    report() { jazzccg crossval bank.jsonl --folds 2 --seed 4 --iterations 3 --format json "$@" | jq -c 'del(.results[].ms_per_tune)'; }
    report --jobs 1 > one
    report --jobs 3 --save-predictions saved | cmp - one
    jq -c '[.results[].parser], (.comparisons | length)' one
    jazzccg eval bank.jsonl --predictions saved/loglinear.jsonl --format json | jq -c '.results[0].tsed' | cmp - <(jq -c '.results[3].tsed' one))");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(outcome.out, "[\"hmmpath\",\"pccg\",\"st-pccg\",\"loglinear\"]\n6\n");
}

TEST_F(Research, ReportsComeAsTablesInWhichTitlesStayText) {
  run("jq -c '.title = \"<b>|\" + .title' bank.jsonl > marked.jsonl");
  const std::string call =
      "jazzccg crossval marked.jsonl --folds 3 --repeats 2 --parser hmmpath --per-fold --format ";
  EXPECT_THAT(run(call + "text").out, ContainsRegex("seeds 1, 2.*TSED F of each run.*TSED F of each fold"));
  EXPECT_THAT(run(call + "markdown").out, HasSubstr("| \\<b\\>\\|Study"));
  EXPECT_EQ(run(call + "csv | awk -F, '{ print NF }' | uniq -c | xargs").out, "8 14\n");
}

TEST_F(Research, PredictionsThatAreMissingOrMalformedAreNamed) {
  write("some.jsonl", R"({"title":"Study 1","path":[]})");
  EXPECT_THAT(run("jazzccg eval bank.jsonl --predictions some.jsonl").err,
              HasSubstr("11 of 12 tunes have no prediction"));
  write("bad.jsonl",
        "\n"
        R"({"title":"Study 1","path":[{"x":0,"y":0,"function":"T","resolves_to":4}]})");
  const Outcome outcome = run("jazzccg eval bank.jsonl --predictions bad.jsonl");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, ContainsRegex("bad.jsonl:2: .*resolves_to"));
}

}  // namespace
}  // namespace jazzccg::testing
