#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "corpus/form/expand.hpp"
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

TEST(Form, ALaterEndingMayOpenItsOwnRepeat) {
  EXPECT_EQ(form_of("|: C |1 F :|:2 G | A :| C"), "1-2,1,3-4,3-5");
}

TEST(Form, ToCodaAndFineLeadOutOfTheLastPassOfAPlainRepeat) {
  EXPECT_EQ(form_of("|: C To Coda | F :| x3\nCoda G"), "1-2,1-2,1,3");
  EXPECT_EQ(form_of("|: C Fine | F :|"), "1-2,1");
}

TEST(Form, MarksJustBeforeABarLineAreTheNextBars) {
  EXPECT_EQ(form_of("C Segno | F | G D.S."), "1-3,2-3");
  EXPECT_EQ(changes_of("C 3/4 | F"), "C:4 F:3");
  EXPECT_EQ(form_of("irealbook://T=x=y=C=n={C N1|F }N2G Z"), "1-2,1,3");
}

RC_GTEST_PROP(Form, EveryWrittenBarIsPlayedOrWarnedOf, ()) {
  const auto one_in = [](int count) { return *rc::gen::resize(100, rc::gen::inRange(0, count)) == 0; };
  std::vector<FormMarks> bars(*rc::gen::inRange(1, 14));
  for (FormMarks& bar : bars) {
    bar = {.opens_repeat = one_in(5), .closes_repeat = one_in(4), .times = one_in(9) ? 3 : 0};
    for (const int pass : {1, 2, 3}) bar.ending |= one_in(9) ? pass_bit(pass) : 0;
    bar.coda_sign_before = one_in(6);
    bar.coda_sign_after = one_in(6);
    bar.fine = one_in(9);
    if (bar.coda_sign_after) bar.to_coda.emplace();
    if (one_in(8)) bar.segno.emplace();
    if (one_in(9)) bar.jump = Jump{.to_segno = one_in(2)};
  }
  std::vector<int> plays(bars.size()), warned(bars.size());
  expand_form(
      bars, [&](int bar) { RC_ASSERT(++plays[bar] < 1'000'000); },
      [&](int bar, std::string_view cause) {
        warned[bar] += cause.find("never played") != std::string_view::npos ? 1 : 0;
      });
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    const bool starts_gap = plays[bar] == 0 && (bar == 0 || plays[bar - 1] > 0);
    RC_ASSERT(warned[bar] == (starts_gap ? 1 : 0));
  }
}

}  // namespace
}  // namespace jazzccg::testing
