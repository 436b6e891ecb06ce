#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace jazzccg::testing {
namespace trees_test {

using ::testing::HasSubstr;
using ::testing::Not;

class TreeCommands : public ProgramTest {
 protected:
  TreeCommands() { run(R"(cp "$SOURCE/examples/trees.jsonl" .)"); }

  std::string error_for_heads(const std::string& heads) const {
    const Outcome outcome = run(R"(jq -nc '{title: "Knot", chords: [)" + heads +
                                R"( | {symbol: "C", head: .}]}' | jazzccg eval -)");
    EXPECT_EQ(outcome.status, 1);
    return outcome.err;
  }
};

TEST_F(TreeCommands, BadHeadsNameTheTuneAndTheChord) {
  EXPECT_THAT(error_for_heads("1, 0, null"),
              HasSubstr(R"("Knot": chord 1 (C, index 0): its heads lead back)"));
  EXPECT_THAT(error_for_heads("2, 3, 3, null"),
              HasSubstr("chord 2 (C, index 1): the arc to its head crosses that of chord 1"));
  EXPECT_THAT(error_for_heads("2, null, 1"), HasSubstr("crosses over the root"));
  EXPECT_THAT(error_for_heads("2, null"), HasSubstr("chord 1 (C, index 0): its head 2 is outside"));
  EXPECT_THAT(error_for_heads("1, -1"), HasSubstr("chord 2: its head is outside"));
  EXPECT_THAT(error_for_heads("null, null"),
              HasSubstr("chord 2 (C, index 1): it has no head, nor has chord 1"));
}

TEST_F(TreeCommands, ATrainedModelKnowsItsTreesAndSaysWhereItsPartsComeFrom) {
  const Outcome outcome = run(R"(set -e; jazzccg train trees.jsonl -o m; jazzccg inspect m
    jazzccg eval trees.jsonl --model m --format json | jq '.results[0] | .system == "learnt" and .heads > 95')");
  EXPECT_THAT(outcome.out, ::testing::ContainsRegex("tree files +trees.jsonl"));
  EXPECT_THAT(outcome.out, ::testing::ContainsRegex("parsers +from the built-in model"));
  EXPECT_THAT(outcome.out, ::testing::EndsWith("true\n"));
  EXPECT_THAT(outcome.err, HasSubstr("may not be held out"));
}

TEST_F(TreeCommands, SavedPredictionsOfLeaveOneOutScoreAsTheReportDoes) {
  const std::string figures = " --format json | jq -c '.results[0] | [.heads, .arcs, .spans]'";
  const Outcome held_out =
      run("jazzccg crossval trees.jsonl --folds $(wc -l < trees.jsonl) --save-predictions out" + figures);
  EXPECT_THAT(held_out.out, ::testing::StartsWith("["));
  EXPECT_EQ(run("jazzccg eval trees.jsonl --predictions out/learnt.jsonl" + figures).out, held_out.out);
  EXPECT_EQ(
      run("jazzccg convert trees.jsonl > same.jsonl; jazzccg eval trees.jsonl --predictions same.jsonl" +
          figures)
          .out,
      "[100,100,100]\n");
}

TEST_F(TreeCommands, BothReleasesOfTheTreebankAreRead) {
  const std::string tree = R"({"label": "C^7", "children": [{"label": "G7*", "children": [
    {"label": "C^7", "children": []}, {"label": "G7", "children": []}]}, {"label": "C^7", "children": []}]})";
  const std::string chart =
      R"([{"title": "T", "chords": ["C^7", "G7"], "measures": [1, 2], "beats": [1, 1], )";
  write("old.json", chart + R"("tree": )" + tree + "}]");
  write("new.json", chart + R"("trees": [{"open_constituent_tree": )" + tree + "}]}]");
  EXPECT_THAT(run("jazzccg eval old.json new.json --format csv").out,
              HasSubstr("next chord,all,all,100.00,100.00,100.00"));
  EXPECT_EQ(run("jazzccg analyze new.json --method tree --format jsonl | jq -c '[.chords[].head]'").out,
            "[null,0]\n");
}

TEST_F(TreeCommands, EveryViewObeysTheDepth) {
  for (const std::string format : {"text", "svg", "latex"}) {
    const std::string command = "jazzccg analyze --chords 'C | Dm G7 | C' --method tree --format " + format;
    EXPECT_THAT(run(command + " --depth 4").out, HasSubstr("II")) << format;
    EXPECT_THAT(run(command + " --depth 3").out, ::testing::AllOf(HasSubstr("V"), Not(HasSubstr("II"))))
        << format;
  }
  EXPECT_EQ(run("jazzccg analyze --chords C --depth 2").status, 2);
  EXPECT_EQ(run("jazzccg analyze --chords C --format latex").status, 2);
  EXPECT_EQ(run("jazzccg crossval trees.jsonl --folds 2 --l2 3").status, 2);
}

}  // namespace trees_test
}  // namespace jazzccg::testing
