#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

std::string lab_changes(const std::string& label) { return changes_of("0.0 1.0 " + label); }

TEST(Harte, ListsCountOnTheMajorScaleAndTheBassIsADegree) {
  EXPECT_EQ(lab_changes("C:min7/b7"), "Cm7/Bb:4");
  EXPECT_EQ(lab_changes("C:maj(7)"), "Cmaj7:4");
  EXPECT_EQ(lab_changes("C:(3,b7)"), "C7no5:4");
  EXPECT_EQ(lab_changes("C:maj/b1"), "C/Cb:4");
}

TEST(Harte, TheFaultsOfRealLabelsAreForgiven) {
  EXPECT_EQ(lab_changes("C:hdim"), "Cm7b5:4");
  EXPECT_EQ(lab_changes("C:min7(b5, 11)"), "Cm7b5:4");
  EXPECT_EQ(lab_changes("C:9(113)"), "C7:4");
  EXPECT_THAT(tune_of("0 1 C:7odd\n1 2 X").warnings,
              ElementsAre(HasSubstr("read as C7"), HasSubstr("bar 2")));
}

TEST(Lab, ABadLineIsNamed) {
  EXPECT_THAT(error_of("0 1 C\n# note\n1 2"), HasSubstr("line 3:1: expected a start"));
}

TEST(Jams, ParallelListsAndTheEarlyLayoutAreReadInOrderOfTime) {
  EXPECT_EQ(symbols_of(tune_of(R"({"annotations": [{"namespace": "chord_harte", "data":
      {"time": [2, 0], "duration": [1, NaN], "value": ["G:7", "C"]}}]})")),
            "C G:7");
  EXPECT_EQ(symbols_of(tune_of(R"({"file_metadata": {}, "chord": [{"data":
      [{"start": {"value": 0}, "end": {"value": 1}, "label": {"value": "A:min"}}]}]})")),
            "A:min");
}

TEST(Jams, AScoresMetreShowsInItsDurations) {
  const Tune tune = tune_of(R"({"sandbox": {"type": "score"}, "annotations": [{"namespace": "chord", "data":
      {"time": [1.1, 2.1, 2.3, 3.1], "duration": [3, 9, 1, 6], "value": ["C", "F", "G", "C"]}}]})");
  EXPECT_EQ(changes_of(tune), "C:3 F:2 G:1 C:6");
}

TEST(Humdrum, AMinusIsAFlatAndOnlyTheJazzSpineCounts) {
  EXPECT_EQ(changes_of("**kern\t**jazz\n4c\t2B-7\n4d\t.\n2e\t2E-:min7/D-\n=\t=\n1r\t1r\n*-\t*-"),
            "Bb7:2 Ebm7/Db:2 NC:4");
}

TEST(Humdrum, ABarThatDoesNotAddUpIsScaledWithAWarning) {
  const Tune tune = tune_of("**jazz\n*>M3/4\n2.C\n2.G7u\n=\n*-");
  EXPECT_EQ(changes_of(tune), "C:1.5 G7:1.5");
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("G7u"), HasSubstr("bar 1: the durations")));
}

TEST(Humdrum, AFileThatStopsInsideABarIsCutShort) {
  EXPECT_THAT(error_of("**jazz\n1C\n=\n2F"), HasSubstr("cut short"));
}

TEST(Improvisor, ItsOwnSpellingsHold) {
  EXPECT_EQ(changes_of("(title x) C- Gb\\A7, / CBass| NC"), "Cm7:2 A7:4 C(no3no5):2 NC:4");
}

TEST(Improvisor, AnUnclosedListIsCutShort) {
  EXPECT_THAT(error_of("(title x)\nC |\n(part (type"), HasSubstr("line 3:1"));
}

constexpr const char* corpus_header = "Chords for 'x'\nMain key: C\nBar length: 3\n";

TEST(JazzCorpus, AnAccidentalBeforeTheFifthIsNotTheRoots) {
  EXPECT_EQ(changes_of(std::string(corpus_header) + "Gb5,7 Gbb5,7 C#5,m7 Cm,M7 D%7 Gsus4,7\n1 2 3 1 1 1"),
            "G7b5:1 Gb7b5:2 Cm7#5:3 CmMaj7:1 Dm7b5:1 G7sus4:1");
}

TEST(JazzCorpus, ABracketBelongsToTheChordInWhoseColumnItStarts) {
  const Tune tune = tune_of(std::string(corpus_header) +
                            "G7   G7   G7   C\n3    3    3    3\nDom  Dom  Dom  Ton\n(     )(  )");
  EXPECT_THAT(tune.annotation, ElementsAre(Annotation{"Dom", 0, 1}, Annotation{"Dom", 1, 1},
                                           Annotation{"Dom", 1, 0}, Annotation{"Ton"}));
}

TEST(JazzCorpus, AMissingCellNamesItsChord) {
  EXPECT_THAT(error_of(std::string(corpus_header) + "Dm7  G7   C\n3    3    3\nDom       Ton"),
              HasSubstr("chord 2 (G7) has no schema"));
}

TEST(Jht, OneTuneMayStandOutsideAList) {
  EXPECT_EQ(changes_of(R"({"chords": ["C^", "G7"], "measures": [1, 1], "beats": [1, 4]})"), "C:3 G7:1");
}

TEST(Jht, ACaretAloneIsATriadAndBeatsPastTheBarShareIt) {
  const Tune tune = tune_of(R"([{"key": "b-", "meter": {"numerator": 3, "denominator": 4},
      "chords": ["C^", "D%7", "F^7"], "measures": [1, 1, 3], "beats": [1, 4, 1]}])");
  EXPECT_EQ(changes_of(tune), "C:1.5 Dm7b5:4.5 Fmaj7:3");
  EXPECT_EQ(to_string(*tune.key), "Bb minor");
}

TEST(Humdrum, FollowsItsSpineAndKeepsAModalTonic) {
  const Tune tune =
      tune_of("**kern\t**jazz\n*\t*d:dor\n1d\t1D:min7\n=\t=\n*x\t*x\n1G7\t1g\n=\t=\n*\t*-\n1C\n=\n*-");
  EXPECT_EQ(changes_of(tune), "Dm7:4 G7:4 C:4");
  EXPECT_EQ(to_string(tune.key.value().tonic), "D");
}

}  // namespace
}  // namespace jazzccg::testing
