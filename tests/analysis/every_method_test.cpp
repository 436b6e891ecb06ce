#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "analysis/harmony.hpp"
#include "tests/analysis/charts.hpp"
#include "tests/analysis/random_charts.hpp"
#include "tests/support/paths.hpp"

namespace jazzccg::testing {
namespace every_method_test {

using analysis::count;

/// The first promise of `Analysis` that does not hold, or nothing.
std::string broken_promise(const Tune& tune, const Analysis& found) {
  const int n = count(tune.chords);
  if (count(found.chords) != n) return "a chord was dropped";
  int next = 0;
  for (const Segment& segment : found.segments) {
    if (segment.first != next || segment.last < next || segment.last >= n) return "segments leave a gap";
    if (segment.change.has_value() != (next > 0)) return "only the first segment has no change";
    for (; next <= segment.last; ++next) {
      if (found.chords[next].key != segment.key) return "a chord is not in its segment's key";
    }
  }
  if (next != n) return "segments end early";
  const auto sounds = [&](int i) { return i >= 0 && i < n && tune.chords[i].root; };
  for (int i = 0; i < n; ++i) {
    const ChordAnalysis& chord = found.chords[i];
    if (chord.numeral.empty() == sounds(i)) return "a numeral is missing, or a no-chord has one";
    if (!sounds(chord.resolves_to.value_or(i)) && chord.resolves_to) return "an arrow leads nowhere";
    if (!sounds(chord.related_to.value_or(i)) && chord.related_to) return "a bracket leads nowhere";
    if (chord.confidence && std::clamp(*chord.confidence, 0.0, 1.0) != *chord.confidence)
      return "a confidence is out of range";
    if (found.method == Method::cadences && sounds(i) &&
        (!chord.confidence || !chord.explanation.ends_with('.'))) {
      return "a chord is not explained";
    }
  }
  for (const Pattern& pattern : found.patterns) {
    if (!sounds(pattern.first) || !sounds(pattern.last) || pattern.first > pattern.last)
      return "a pattern is out of range";
  }
  for (int i = 0; i < count(found.tree); ++i) {
    const TreeNode& node = found.tree[i];
    if (!node.parent) continue;
    const TreeNode& parent = found.tree[*node.parent];
    if (*node.parent >= i || node.first < parent.first || node.last > parent.last)
      return "a node is outside its parent";
  }
  return "";
}

class EveryMethod : public ::testing::TestWithParam<Method> {
 protected:
  static Analysis run(const Tune& tune) { return analysis_of(tune, {.method = GetParam()}); }
  static Analysis run(const std::string& text) { return run(read_chart(text).at(0)); }
};
INSTANTIATE_TEST_SUITE_P(Methods, EveryMethod, ::testing::ValuesIn(chart_methods));

TEST_P(EveryMethod, SpellsKeysAsTheChartSpellsItsChords) {
  EXPECT_EQ(to_string(run("Gbmaj7 | Abm7 | Db7 | Gb6").home_key.tonic), "Gb");
  EXPECT_EQ(to_string(run("F#maj7 | G#m7 | C#7 | F#6").home_key.tonic), "F#");
}

TEST_P(EveryMethod, ReadsAcrossNoChords) {
  const Analysis found = run("N.C. | Cmaj7 | Dm7 | N.C. | G7 | C6 | N.C.");
  EXPECT_EQ(numerals(found), "- IMaj7 IIm7 - V7 I6 -");
  EXPECT_THAT(segments(found), ::testing::MatchesRegex("C( major)? 0-6"));
}

TEST_P(EveryMethod, AnswersForOneChordAndForSilence) {
  Tune tune = read_chart("Eb6").at(0);
  EXPECT_EQ(numerals(run(tune)), "I6");
  tune.chords[0].root.reset();
  const Analysis silence = run(tune);
  EXPECT_EQ(broken_promise(tune, silence), "");
  EXPECT_THAT(silence.relaxed, ::testing::ElementsAre(::testing::HasSubstr("no chord")));
}

TEST_P(EveryMethod, IgnoresTheStatedKeyAndObeysAFixedOne) {
  // `window` has no modes, so it gets a chart in which two tonics tie.
  const bool has_modes = GetParam() != Method::window;
  Tune tune = read_chart(has_modes ? "C | Am | C | Am" : "C | Am | F# | D#m").at(0);
  tune.key = parse_key(has_modes ? "A minor" : "F#");
  EXPECT_EQ(run(tune).chords[0].numeral, "I");
  const Analysis fixed = analysis_of(tune, {.method = GetParam(), .home_key = tune.key});
  EXPECT_EQ(fixed.chords[0].key.tonic, tune.key.value().tonic);
  EXPECT_NE(fixed.chords[0].numeral, "I");
}

TEST_P(EveryMethod, TakesTheLongestTune) {
  std::string text;
  for (int i = 0; i < max_chords / 4; ++i) text += "C A7 Dm G7 ";
  const Tune tune = read_chart(text).at(0);
  EXPECT_EQ(broken_promise(tune, run(tune)), "");
}

TEST_P(EveryMethod, GivesAWholeAnalysisOfEveryTuneOfTheTreebank) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const Tune& tune : read_tunes(shared_path("data/jht/treebank.json"))) {
    ASSERT_EQ(broken_promise(tune, run(tune)), "") << tune.title;
  }
}

TEST(HomeKey, IsRightForAtLeast91PercentOfTheTreebank) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::vector<Tune> tunes = read_tunes(shared_path("data/jht/treebank.json"));
  int right = 0;
  for (const Tune& tune : tunes) {
    const Key home = analysis_of(tune, {}).home_key;
    if (home.tonic.pitch_class() == tune.key.value().tonic.pitch_class() && home.mode == tune.key->mode)
      ++right;
  }
  EXPECT_GE(100.0 * right / count(tunes), 91);
}

TEST(AnalysisOptions, OutOfRangeAreRefused) {
  const Tune tune = read_chart("C").at(0);
  EXPECT_THROW(analysis_of(tune, {.window_size = 1}), Error);
  EXPECT_THROW(analysis_of(tune, {.switch_cost = -1}), Error);
  EXPECT_THROW(analysis_of(tune, {.switch_cost = NAN}), Error);
}

RC_GTEST_PROP(AnyTune, GetsAWholeAnalysisFromEveryMethod, ()) {
  const Tune tune = random_tune(30);
  for (const Method method : chart_methods)
    RC_ASSERT(broken_promise(tune, analysis_of(tune, {.method = method})).empty());
}

RC_GTEST_PROP(AnyTune, KeepsItsNumeralsWhenTransposed, ()) {
  const Tune tune = random_tune(30);
  const int fifths = *rc::gen::inRange(-5, 7);
  for (const Method method : chart_methods) {
    const Analysis original = analysis_of(tune, {.method = method});
    const Analysis moved = analysis_of(moved_by_fifths(tune, fifths), {.method = method});
    RC_ASSERT(numerals(moved) == numerals(original));
    RC_ASSERT(patterns(moved) == patterns(original));
    RC_ASSERT((moved.home_key.tonic.pitch_class() - original.home_key.tonic.pitch_class()).semitones() ==
              Interval(7 * fifths).semitones());
  }
}

}  // namespace every_method_test
}  // namespace jazzccg::testing
