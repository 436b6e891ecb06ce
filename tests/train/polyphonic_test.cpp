#include <unistd.h>

#include <fstream>

#include "tests/support/scoring.hpp"

namespace jazzccg::testing {
namespace {

using ::testing::Contains;
using ::testing::Pair;

class ScoreFolder : public ::testing::Test {
 protected:
  ScoreFolder() {
    std::filesystem::create_directories(folder_);
    std::ofstream(folder_ / "a.musicxml") << score_xml(cadence_parts);
  }
  ~ScoreFolder() override { std::filesystem::remove_all(folder_); }

  std::vector<AnalysedScore> with_table(const std::string& table) const {
    std::ofstream(folder_ / "a.tsv") << table;
    return read_analysed_scores(folder_);
  }

  std::filesystem::path folder_ =
      std::filesystem::temp_directory_path() / ("jazzccg-scores-" + std::to_string(getpid()));
};

TEST_F(ScoreFolder, ReadsATableAsASpreadsheetSavesIt) {
  const auto rows =
      with_table(
          "\xEF\xBB\xBFMy analysis;;;\r\nKey;Offset;Chord;Numeral\r\n;;;\r\n\"C major\";1,5;Dm7;ii6/5\r\n")
          .front()
          .rows;
  ASSERT_EQ(rows.size(), 1);
  EXPECT_EQ(rows[0].offset, 1.5);
  EXPECT_EQ(rows[0].numeral, "ii6/5");
  EXPECT_EQ(to_string(rows[0].root), "D");
}

TEST_F(ScoreFolder, NamesTheFileAndLineOfAFault) {
  const std::string heading = "offset\tkey\tnumeral\tchord\n";
  EXPECT_THAT(fault_of([&] { read_analysed_scores(folder_); }),
              HasSubstr("a.musicxml: the score has no table"));
  EXPECT_THAT(fault_of([&] { with_table("offset\tkey\n"); }),
              HasSubstr("a.tsv: the table has no column \"numeral\""));
  EXPECT_THAT(fault_of([&] { with_table(heading + "0\tX\tI\tC\n"); }),
              HasSubstr("a.tsv:2: \"X\" is not a major"));
  EXPECT_THAT(fault_of([&] { with_table(heading + "#N/A\tC\tI\tC\n"); }), HasSubstr("a.tsv:2: the offset"));
  EXPECT_THAT(fault_of([&] { with_table(heading + "9\tC\tI\tC\n"); }),
              HasSubstr("a.tsv:2: the offset 9 is past"));
}

TEST_F(ScoreFolder, ScoresEachRowAtItsOffset) {
  const ScoreReport report = evaluate(
      with_table("offset,key,numeral,chord\n0,C,I,C\n1,C,IV,F\n2,G,I7,G7\n3.5,C,I,C\n"), Model::builtin());
  EXPECT_DOUBLE_EQ(report.results[0].keys, 75);
  EXPECT_DOUBLE_EQ(report.results[0].roots, 75);
  EXPECT_DOUBLE_EQ(report.results[0].numerals, 50);
}

TEST_F(ScoreFolder, TrainingLearnsAnAnalystsHabitAndGivesCredit) {
  std::ofstream(folder_ / "index.tsv") << "name\tanalyst\na\tFirst and Second\n";
  const auto scores = with_table("offset,key,numeral,chord\n0,C,I,C\n1,C,IV,F\n2,C,V,G\n3,C,I,C\n");
  const Model model = train_with_scores({}, scores);
  EXPECT_DOUBLE_EQ(evaluate(scores, model).results[0].numerals, 100);
  EXPECT_THAT(model.info().training, Contains(Pair("score analysts", "First, Second")));
  EXPECT_THAT(model.info().training, Contains(Pair("parsers", "from the built-in model")));
  EXPECT_EQ(model.to_bytes(), train_with_scores({}, scores).to_bytes());
}

TEST(ScoreWeightsOfAModel, ComeFromTheBuiltInOneWithTheirCreditIfOnlyParsersAreTrained) {
  const Model model = train(read_tunes(source_path("examples/treebank.jsonl")), {.iterations = 1});
  EXPECT_THAT(model.info().training, Contains(Pair("score weights", "from the built-in model")));
  EXPECT_THAT(model.info().training, Contains(Pair("score analysts", HasSubstr("Tymoczko"))));
  EXPECT_EQ(with_chords(read_score(cadence_parts), model).chords,
            Heard(read_score(cadence_parts)).tune.chords);
}

TEST(HeldOutAccuracy, OfKeysAndRootsInChoralesAndSongs) {
  SKIP_WITHOUT_SHARED_DATA();
  std::vector<AnalysedScore> scores = read_analysed_scores(shared_path("data/chorales"));
  for (AnalysedScore& song : read_analysed_scores(shared_path("data/scores")))
    scores.push_back(std::move(song));
  const ScoreReport both = cross_validate(scores);
  ASSERT_EQ(both.folders.size(), 2);
  const ScoreReport& songs = both.folders[1];
  EXPECT_GE(songs.results[0].keys, 84.5);
  EXPECT_GE(songs.results[0].roots, 86.5);
  EXPECT_NEAR(songs.results[0].chords, songs.rows, 0.1 * songs.rows);
  const ScoreReport& report = both.folders[0];
  EXPECT_EQ(report.scores, 198);
  EXPECT_GE(report.results[0].keys, 89.9);
  EXPECT_GE(report.results[0].roots, 96.9);
  EXPECT_GE(report.results[0].numerals, 82.5);
  EXPECT_NEAR(report.results[0].chords, report.rows, 0.15 * report.rows);
}

}  // namespace
}  // namespace jazzccg::testing
