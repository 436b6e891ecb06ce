#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace jazzccg::testing {
namespace keys_test {

using ::testing::HasSubstr;

using KeyLabels = ProgramTest;

TEST_F(KeyLabels, AUserCanCorrectAnAnalysisAndTrainOnIt) {
  const Outcome outcome = run(R"(set -eo pipefail
    for tune in 1 2 3 4 5 6 7 8; do
      jazzccg analyze --chords 'C | G | Am | F' --format jsonl | jq -c '.title = "Tune '$tune'" | .chords[].key = "A"'
    done > mine.jsonl
    jazzccg train mine.jsonl -o mine.model
    jazzccg analyze --model mine.model --chords 'D | A | Bm | G' --format jsonl | jq -r .home_key
    jazzccg eval mine.jsonl --model mine.model --format json | jq -c '.results[0] | [.local_tonic, .local_key]'
    jazzccg crossval mine.jsonl --folds 2 --format json | jq .results[0].local_tonic)");
  EXPECT_EQ(outcome.out, "B minor\n[100,null]\n100\n") << outcome.err;
  EXPECT_THAT(outcome.err, HasSubstr("may not be held out"));
}

TEST_F(KeyLabels, OneThatIsNoKeyIsAnErrorWithItsPlace) {
  const Outcome outcome = run(
      R"(echo '{"title":"Odd","chords":[{"symbol":"C","key":"C"},{"symbol":"F","key":"X major"}]}' > odd.jsonl
    jazzccg train odd.jsonl -o odd.model)");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr(R"(odd.jsonl:1: tune "Odd": chord 2: "key" is "X major")"));
}

TEST_F(KeyLabels, ModesPinsAndDoubtsReachTheViews) {
  EXPECT_THAT(run("jazzccg analyze --chords 'Dm7 | Em7' --key 'D dorian'").out,
              HasSubstr("home key D dorian"));
  EXPECT_THAT(run("jazzccg analyze --chords 'Am | C | Am | C | G | F | Em | Dm' --format jsonl").out,
              HasSubstr(R"("home_keys":[{"key")"));
  EXPECT_THAT(run("jazzccg parse --chords 'Dm7 | G7 | C' --pin 2.1=Ton --format jsonl").out,
              HasSubstr(R"("schema":"Ton","category":"G^T")"));
  EXPECT_EQ(run("jazzccg parse --chords C --pin C").status, 2);
  EXPECT_EQ(run("jazzccg analyze --chords C --pin 2=C").status, 1);
}

TEST_F(KeyLabels, AParseWithAnUnresolvedCadenceIsATreebank) {
  const Outcome outcome = run(R"(set -eo pipefail
    jazzccg parse --chords 'C6 | F#m7b5 B7 | Dm7 G7 | C6' --pin 2.2=Dom --pin 3.1=Dom --format jsonl > loose.jsonl
    jq -c '[.chords[].unresolved]' loose.jsonl
    jazzccg train "$SOURCE/examples/treebank.jsonl" loose.jsonl -o loose.model)");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(outcome.out, "[null,null,true,null,null,null]\n");
}

}  // namespace keys_test

}  // namespace jazzccg::testing
