#include "jazzccg/reharmonize.hpp"
#include "jazzccg/analysis.hpp"
#include "music/key.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <set>
#include <string>

#include "analysis/reharmonize/moves.hpp"
#include "jazzccg/model.hpp"
#include "jazzccg/read.hpp"
#include "tests/support/paths.hpp"

namespace jazzccg::testing {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr const char* eight_bars = "Cmaj7 | Am7 | Dm7 | G7 | Cmaj7 | Fmaj7 | G7 | C6 |\n";

std::string symbols_between(const Tune& tune, int first_bar = 1, int last_bar = max_chords) {
  std::string text;
  for (const Chord& chord : tune.chords) {
    if (chord.bar >= first_bar && chord.bar <= last_bar) text += (text.empty() ? "" : " ") + chord.symbol;
  }
  return text;
}

std::vector<Variant> variants_of(const std::string& chart, const ReharmonizeOptions& options) {
  return reharmonize(read_chart(chart).front(), Model::builtin(), options);
}

std::set<std::string> results_of(const std::string& chart, const std::string& move) {
  std::set<std::string> results;
  for (const Variant& variant : variants_of(chart, {.count = 30, .moves = {move}}))
    results.insert(symbols_between(variant.tune));
  return results;
}

TEST(Reharmonize, MakesTheMoveThatIsNamed) {
  EXPECT_THAT(results_of("C6 | Dm7 G7 | C6", "tritone"), Contains("C6 Dm7 Db7 C6"));
  EXPECT_THAT(results_of("C6 | Dm7 G7 | C6", "backdoor"), Contains("C6 Dm7 Bb7 C6"));
  EXPECT_THAT(results_of("C6 | Dm7 G7 | C6", "Dim-bII"), Contains("C6 Dm7 Bdim7 C6"));
  EXPECT_THAT(results_of("C6 | G7 | C6", "related-ii"), Contains("C6 Dm7 G7 C6"));
  EXPECT_THAT(results_of("C6 | Dm7 G7 | C6", "passing"), Contains("C6 C#dim7 Dm7 G7 C6"));
  EXPECT_THAT(results_of("C6 | Dm7 G7 | C6 | C6", "turnaround"), Contains("C6 Dm7 G7 C6 Am7 Dm7 G7"));
}

TEST(Reharmonize, ASchemaAddedToTheLexiconIsAMove) {
  const std::string schema = R"(
[[schema]]
name = "Subdom-II"
shift = 3
category = 'I^S/V^S|T'
meaning = "rightonto"
accepts = "minor-like")";
  const Lexicon lexicon = Lexicon::from_toml(Lexicon::jazz().toml() + schema, "mine.toml");
  const Tune tune = read_chart("C | G7 | C | F | C").front();
  const Analysis heard = analyze(tune, Model::builtin());
  std::vector<std::string> made;
  for (const auto& edit :
       analysis::reharmony::possible_edits(analysis::reharmony::passages_of(tune, heard), lexicon)) {
    if (edit.schema == "Subdom-II") made.push_back(edit.chords[0].symbol);
  }
  EXPECT_EQ(made, std::vector<std::string>{"Dm7"});
}

TEST(Reharmonize, KeepsToStrongBeatsAndRepeatsItsChanges) {
  const auto variants = variants_of(std::string(eight_bars) + eight_bars, {.count = 10, .amount = 1});
  ASSERT_EQ(variants.size(), 10U);
  for (const Variant& variant : variants) {
    EXPECT_EQ(symbols_between(variant.tune, 1, 8), symbols_between(variant.tune, 9, 16));
    EXPECT_LE(variant.log_probability, variants[0].log_probability);
    for (const Chord& chord : variant.tune.chords) EXPECT_EQ(std::fmod(chord.onset, 2), 0);
  }
}

TEST(Reharmonize, ObeysAmountBarsAndSeed) {
  const std::string original = symbols_between(read_chart(eight_bars).front());
  EXPECT_EQ(symbols_between(variants_of(eight_bars, {.amount = 0}).at(0).tune), original);
  const Tune confined = variants_of(eight_bars, {.amount = 1, .first_bar = 5, .last_bar = 8}).at(0).tune;
  EXPECT_EQ(symbols_between(confined, 1, 4), "Cmaj7 Am7 Dm7 G7");
  EXPECT_NE(symbols_between(confined), original);
  EXPECT_EQ(variants_of(eight_bars, {.seed = 7}).at(2).tune.chords,
            variants_of(eight_bars, {.seed = 7}).at(2).tune.chords);
  EXPECT_THROW(variants_of(eight_bars, {.first_bar = 5, .last_bar = 9}), Error);
  EXPECT_THROW(variants_of(eight_bars, {.moves = {"shuffle"}}), Error);
}

TEST(Reharmonize, AvoidsAClashWithALeadSheetsMelody) {
  const auto under = [](const std::string& note) {
    const auto bar = [](const std::string& root, const std::string& kind, const std::string& step) {
      return "<measure><harmony><root><root-step>" + root + "</root-step></root><kind>" + kind +
             "</kind></harmony><note><pitch><step>" + step +
             "</step><octave>4</octave></pitch><duration>4</duration></note></measure>";
    };
    const std::string sheet = "<?xml version=\"1.0\"?><score-partwise><part id=\"P1\">" +
                              bar("C", "major", "E") + bar("G", "dominant", note) + bar("C", "major", "C") +
                              "</part></score-partwise>";
    return ::testing::PrintToString(results_of(sheet, "tritone"));
  };
  EXPECT_THAT(under("F"), HasSubstr("Db7"));
  EXPECT_THAT(under("D"), Not(HasSubstr("Db7")));
}

TEST(Reharmonize, Simplifies) {
  const auto variants = variants_of("C6 C#dim7 | Dm7 Db7 | C6 | Fm7 Bb7 | C6", {.simplify = true});
  ASSERT_EQ(variants.size(), 1U);
  EXPECT_EQ(symbols_between(variants[0].tune), "C6 Dm7 G7 C6 Dm7 G7 C6");
}

TEST(Reharmonize, SimplifyingLeavesTheChordsOfTheKey) {
  for (const char* chart : {"G | D | Em | C | G | D | C | G", "C | Em | F | G | C"}) {
    for (const Variant& variant : variants_of(chart, {.simplify = true}))
      EXPECT_EQ(symbols_between(variant.tune), symbols_between(read_chart(chart).front()));
  }
}

bool is_heard(const Change& change, const Tune& variant, const Reading& reading) {
  for (std::size_t i = 0; i < variant.chords.size(); ++i) {
    const double onset = variant.chords[i].onset;
    const bool is_inside = onset >= change.onset && onset < change.onset + change.duration;
    if (is_inside && reading.chords[i].schema == change.schema) return true;
  }
  return false;
}

TEST(ReharmonizeHeldOutAccuracy, TreebankTunesGetThreeVariantsOfTheirLengthAndKey) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::vector<Tune> tunes = read_tunes(shared_path("data/jht/treebank.json"));
  double fresh = 0, variants = 0, at_home = 0, changes = 0, heard = 0;
  for (const Tune& tune : tunes) {
    std::set<std::string> distinct = {symbols_between(tune)};
    const Key home = analyze(tune, Model::builtin()).home_key;
    for (const Variant& variant : reharmonize(tune, Model::builtin())) {
      distinct.insert(symbols_between(variant.tune));
      ASSERT_EQ(variant.tune.bars, tune.bars);
      const Chord& last = variant.tune.chords.back();
      ASSERT_DOUBLE_EQ(last.onset + last.duration, tune.chords.back().onset + tune.chords.back().duration);
      ++variants;
      at_home += index_of(analyze(variant.tune, Model::builtin()).home_key) == index_of(home);
      const Reading reading = Model::builtin().parse(variant.tune).best;
      changes += variant.changes.size();
      for (const Change& change : variant.changes) heard += is_heard(change, variant.tune, reading);
    }
    fresh += distinct.size() - 1;
  }
  std::cout << "new and distinct " << fresh / 3 / tunes.size() << ", in the home key " << at_home / variants
            << ", heard as the move " << heard / changes << '\n';
  EXPECT_GE(fresh / 3 / tunes.size(), 0.95);
  EXPECT_GE(at_home / variants, 0.95);
}

}  // namespace
}  // namespace jazzccg::testing
