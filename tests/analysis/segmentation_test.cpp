#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <tuple>

#include "analysis/segmentation/search.hpp"
#include "tests/analysis/charts.hpp"
#include "tests/analysis/random_charts.hpp"

namespace jazzccg::testing {
namespace segmentation_test {

using namespace analysis;
using namespace analysis::segmentation;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

class Segmentation : public InTwelveKeys {
 protected:
  Analysis run(std::string_view text) const { return read(text, {.method = Method::segmentation}); }
};
INSTANTIATE_TEST_SUITE_P(Keys, Segmentation, twelve_keys());

constexpr std::string_view paper_example =
    "Cm6 | % | Gm7 | C7 | Fmaj7 | % | Fm7 | Bb7 | Ebmaj7 | Ebm7 Ab7 | Dbmaj7 | Dm7b5 G7b9";

TEST_P(Segmentation, FindsTheFiveSegmentsOfThePapersExample) {
  const Analysis found = run(paper_example);
  EXPECT_EQ(segments(found), "C minor 0-1, F major 2-5, Eb major 6-8, Db major 9-11, C minor 12-13");
  EXPECT_EQ(numerals(found), "Im6 Im6 IIm7 V7 IMaj7 IMaj7 IIm7 V7 IMaj7 IIm7 V7 IMaj7 IIm7b5 V7");
  EXPECT_EQ(functions(found), "TTSDTTSDTSDTSD");
  EXPECT_EQ(to_string(found.home_key), "C minor");
  EXPECT_THAT(found.relaxed, ElementsAre(HasSubstr("returning to its top")));
}

TEST_P(Segmentation, ThePapersExampleHasEightElements) {
  const Tune tune = chart(paper_example);
  EXPECT_EQ(find_structure(merge_repeats(harmonies_of(tune))).elements.size(), 8U);
}

TEST_P(Segmentation, FindsEveryKindOfStructureInABlues) {
  const Analysis found =
      run("Fmaj7 | Em7b5 A7 | Dm7 G7 | Cm7 B7 | Bbmaj7 | Bbm7 Eb7 | Am7 D7 | Abm7 Db7 | Gm7 Db7 | C7 | Am7 "
          "Abm7 | Gm7 Gb7");
  EXPECT_THAT(patterns(found),
              ::testing::IsSupersetOf({"related IIm7 1-2", "related IIm7 5-6", "related IIm7 14-16",
                                       "interpolated dominant 15-16", "turnaround 17-20"}));
  EXPECT_EQ(found.chords[6].resolves_to, 7);
  EXPECT_TRUE(found.chords[6].substitute);
  EXPECT_EQ(found.chords[14].related_to, 16);
  EXPECT_EQ(to_string(found.chords.back().key), "F major");
}

TEST_P(Segmentation, ARelatedTwoNeedsTheStrongerBeat) {
  EXPECT_THAT(patterns(run("C6 | C6 | Dm7 | G7 | C6")), ElementsAre("related IIm7 2-3"));
  EXPECT_THAT(patterns(run("C6 | Dm7 | G7 | C6")), IsEmpty());
}

TEST_P(Segmentation, AResolutionIsHeardOnlyOntoAStrongerBeat) {
  EXPECT_EQ(run("C6 | G7 | C6").chords[1].resolves_to, 2);
  EXPECT_EQ(run("C6 | F6 | G7 | C6").chords[2].resolves_to, std::nullopt);
}

TEST_P(Segmentation, AnExtendedDominantTakesTheCategoryOfItsLastChord) {
  const Analysis found = run("C6 | C6 | C#m7 F#7 | B7 | Bb7 | A7 | D7 | G7 | C6");
  EXPECT_THAT(patterns(found), Contains("extended dominant 2-8"));
  EXPECT_EQ(segments(found), "C major 0-9");
}

TEST_P(Segmentation, AnInterpolatedDominantStandsBetweenADominantAndItsTarget) {
  const Analysis found = run("F6 | C7 Gb7 | F6");
  EXPECT_THAT(patterns(found), ElementsAre("interpolated dominant 2-3"));
  EXPECT_EQ(found.chords[1].resolves_to, 3);
}

TEST_P(Segmentation, ATurnaroundStandsOnlyAtTheEndOfFourBars) {
  EXPECT_THAT(patterns(run("F6 | F6 | Am7 Abm7 | Gm7 Gb7")), ElementsAre("turnaround 2-5"));
  EXPECT_THAT(patterns(run("F6 | Am7 Abm7 | Gm7 Gb7 | F6")), Not(Contains(HasSubstr("turnaround"))));
}

TEST_P(Segmentation, TwoBarsInADistantRelatedKeyAreAModulation) {
  EXPECT_EQ(segments(run("F6 | Eb7 | Abmaj7 | C7 | F6")), "F major 0-0, Ab major 1-2, F major 3-4");
  EXPECT_EQ(segments(run("F6 | F6 | Abmaj7 | C7 | F6")), "F major 0-4");
}

TEST_P(Segmentation, TheSubdominantKeyNeedsEightBars) {
  const std::string home = "F6 | Am7 | Fmaj7 | F6 |";
  const std::string away = " Cm7 F7 | Bb6 | Cm7 F7 | Bb6 |";
  EXPECT_EQ(run(home + away + " Gm7 C7 | F6").segments.size(), 1U);
  EXPECT_EQ(to_string(run(home + away + away + " Gm7 C7 | F6").chords[9].key), "Bb major");
}

TEST_P(Segmentation, ACloseMinorKeyCountsOnlyNextToAnotherModulation) {
  const std::string rest = " | Em7b5 A7 | Dm7 | D7 | G7 | C6";
  EXPECT_EQ(segments(run("Em6 | F#m7b5 B7 | Em6" + rest)), "E minor 0-3, D minor 4-6, C major 7-9");
  EXPECT_EQ(run("C6 | C6 | C6 | C6 | Em7 | F#m7b5 B7 | Em7" + rest).segments.size(), 1U);
}

TEST_P(Segmentation, PrimaryTriadsStayInTheirKey) {
  const Analysis found = run("C | F | G | C");
  EXPECT_EQ(segments(found), "C major 0-3");
  EXPECT_EQ(found.chords[2].category, "primary dominant");
  EXPECT_THAT(found.relaxed, IsEmpty());
  EXPECT_EQ(segments(run("C | F | G7 | C")), "C major 0-3");
  EXPECT_EQ(segments(run("C | F | G | C | Am | F | G | C | C | F | G | C")), "C major 0-11");
}

TEST_P(Segmentation, SaysWhatItRelaxed) {
  const Analysis blues = run("F7 | Bb7 | F7 | F7 | Bb7 | Bb7 | F7 | F7 | C7 | Bb7 | F7 | C7");
  EXPECT_EQ(segments(blues), "F major 0-11");
  EXPECT_THAT(blues.relaxed, ElementsAre(HasSubstr("as in a blues")));
  EXPECT_THAT(run("Dm7 | G7 | Dm7 | G7").relaxed, Contains(HasSubstr("no root chord")));
  EXPECT_THAT(run("Dm7 G7 C6").relaxed, ElementsAre(HasSubstr("no rhythm")));
  EXPECT_THAT(run("Dm7 | G7 | C6").relaxed, IsEmpty());
}

using Rank = std::tuple<int, int, int>;  // Faults, segments, cost.

RC_GTEST_PROP(SegmentationSearch, IsAsGoodAsTryingEverySegment, ()) {
  const Tune tune = random_tune(60);
  const std::vector<Harmony> harmonies = harmonies_of(tune);
  RC_PRE(!harmonies.empty());
  const std::vector<Element> elements = find_structure(harmonies).elements;
  const StandingGrid grid = categorize(elements, harmonies);
  std::vector<SegmentJudge> judges;
  judges.reserve(key_count);
  for (int key = 0; key < key_count; ++key) {
    judges.emplace_back(elements, harmonies, grid, key_at(key));
  }
  const auto extend = [&](Rank rank, const SegmentJudge& judge, int first, int last) {
    const auto [faults, number, cost] = rank;
    return Rank{faults + judge.faults(first, last).total(), number + 1, cost + judge.cost(first, last)};
  };
  const Rank worst{max_chords, 0, 0};
  std::vector<Rank> least(elements.size() + 1, worst);
  least.front() = {};
  for (int last = 0; last < count(elements); ++last) {
    for (int first = 0; first <= last; ++first) {
      for (const SegmentJudge& judge : judges)
        least[last + 1] = std::min(least[last + 1], extend(least[first], judge, first, last));
    }
  }
  Rank found;
  for (const KeyedSpan& span : optimal_segmentation(elements, harmonies, {})) {
    found = extend(found, judges[index_of(span.key)], span.first, span.last);
  }
  RC_ASSERT(found == least.back());
}

}  // namespace segmentation_test
}  // namespace jazzccg::testing
