#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

std::string form_of(const std::string& chart) { return order_of(tune_of(chart)); }

TEST(Form, ARepeatIsPlayedTwiceOrAsOftenAsItsCountSays) {
  EXPECT_EQ(form_of("C |: F | G :| C"), "1-3,2-4");
  EXPECT_EQ(form_of("|: F | G :| x3\nC"), "1-2,1-2,1-3");
}

TEST(Form, ARepeatWithoutItsStartReturnsToJustAfterThePreviousOne) {
  EXPECT_EQ(form_of("C | F :| G | A :|"), "1-2,1-4,3-4");
}

TEST(Form, RepeatsNest) { EXPECT_EQ(form_of("|: C |: F :| G :|"), "1-2,2-3,1-2,2-3"); }

TEST(Form, EachPassTakesItsOwnEnding) {
  EXPECT_EQ(form_of("|: C |1 F :|2 G :|3 A | B"), "1-2,1,3,1,4-5");
  EXPECT_EQ(form_of("|: C |1,2. F :|3. G"), "1-2,1-2,1,3");
  EXPECT_EQ(form_of("|: C |1 F :| G"), "1-2,1,3");
  EXPECT_EQ(form_of("|: C |1 F :|2 G |: A |1 B :|2 C"), "1-2,1,3-5,4,6");
}

TEST(Form, ACountAboveTheLastEndingRepeatsTheFirst) {
  EXPECT_EQ(form_of("|: C |1 F 3x :|2 G"), "1-2,1-2,1,3");
}

TEST(Form, AFirstEndingWithoutARepeatSignGetsOneWithAWarning) {
  const Tune tune = tune_of("C |1 F |2 G");
  EXPECT_EQ(order_of(tune), "1-2,1,3");
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("bar 2: a first ending has no repeat sign")));
}

TEST(Form, AfterAJumpOldRepeatsAreSkippedAndTheCodasAreTaken) {
  EXPECT_EQ(form_of("C | Segno |: F :| G To Coda | A D.S. al Coda || Coda |: B :|"), "1-2,2-4,2-3,5,5");
}

TEST(Form, AlFineStopsAtFineAndThenPlaysWhatFollowsTheJump) {
  EXPECT_EQ(form_of("C | F Fine | G D.C. al Fine ||"), "1-3,1-2");
  EXPECT_EQ(form_of("C | F Fine | G D.C. al Fine || A"), "1-3,1-2,4");
}

TEST(Form, AfterAJumpTheEndingIsTheNamedOneOrTheOneWithFineOrTheLast) {
  EXPECT_EQ(form_of("|: C |1 D :|2 E || F D.C. al 3rd ending ||3 G ||"), "1-2,1,3-4,1,5");
  EXPECT_EQ(form_of("|: C |1 D Fine :|2 E || F D.C. al Fine"), "1-2,1,3-4,1-2");
  EXPECT_EQ(form_of("|: C |1 D :|2 E || F D.C."), "1-2,1,3-4,1,3-4");
}

TEST(Form, AJumpWithoutItsMarksWarns) {
  EXPECT_THAT(tune_of("C | F D.S. al Fine").warnings,
              ElementsAre(HasSubstr("no segno"), HasSubstr("no Fine")));
}

}  // namespace
}  // namespace jazzccg::testing
