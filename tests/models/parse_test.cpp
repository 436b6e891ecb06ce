#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <set>

#include "jazzccg/model.hpp"
#include "tests/support/grammar.hpp"

namespace jazzccg {
namespace {

using ::testing::HasSubstr;
using testing::typed;

constexpr std::array grammatical_parsers = {Parser::pccg, Parser::st_pccg, Parser::loglinear};

Parse parsed(const std::string& chords, const ParseOptions& options = {}) {
  return Model::builtin().parse(typed(chords), options);
}

std::string schemas_of(const Reading& reading) {
  std::string schemas;
  for (const ChordReading& chord : reading.chords)
    schemas += (schemas.empty() ? "" : " ") + (chord.schema.empty() ? "-" : chord.schema);
  return schemas;
}

std::string read_as(const std::string& chords) { return schemas_of(parsed(chords).best); }

TEST(Parse, ATritoneSubstituteStandsForItsDominant) {
  for (const Parser parser : grammatical_parsers) {
    const Parse parse = parsed("Cmaj7 | Em7 A7 | Dm7 Db7 | C6", {.parser = parser});
    EXPECT_EQ(parse.source, Source::grammar);
    EXPECT_EQ(schemas_of(parse.best), "Ton Dom Dom Dom Dom-tritone Ton");
    EXPECT_EQ(to_string(parse.best.chords[4].stands_for), "G");
  }
}

TEST(Parse, ATuneMayEndOnAnOpenCadence) {
  for (const Parser parser : grammatical_parsers) {
    const Parse parse = parsed("Cmaj7 | A7 | Dm7 | G7", {.parser = parser});
    EXPECT_EQ(parse.source, Source::grammar);
    EXPECT_EQ(schemas_of(parse.best), "Ton Dom Dom Dom") << to_string(parser);
    EXPECT_EQ(parse.best.path.back().resolves_to, std::nullopt);
  }
}

TEST(Parse, OneChordIsATonic) {
  for (const char* chord : {"C", "C6", "Cmaj7", "Cm", "Cm7", "Cm6", "Cmaj7#5"})
    EXPECT_EQ(read_as(chord), "Ton") << chord;
}

TEST(Parse, AChordWrittenInEveryBarIsHeld) {
  EXPECT_EQ(read_as("Dm7 | Dm7 | G7 | G7 | C | C | C | C"),
            "Dom-Rep Dom Dom-Rep Dom Ton-Rep Ton-Rep Ton-Rep Ton");
}

TEST(Parse, AModalVampIsMadeOfTonics) {
  for (const Point& point :
       parsed("Am7 | % | % | % | % | % | % | % | Bbm7 | % | % | % | Am7 | % | % | %").best.path) {
    EXPECT_EQ(point.function, Function::tonic);
  }
}

TEST(Parse, TheSeventhChordsOfABluesAreHeardAsItsTonic) {
  const Reading blues = parsed("F7 | Bb7 | F7 | F7 | Bb7 | Bb7 | F7 | F7 | C7 | Bb7 | F7 | C7").best;
  for (const int bar : {0, 2, 6, 10})
    EXPECT_THAT(blues.chords[bar].schema, ::testing::StartsWith("Ton")) << bar;
  EXPECT_EQ(blues.chords[11].schema, "Dom");
}

TEST(Parse, InASongOfTriadsTheFirstDegreeIsATonicAndTheFifthADominant) {
  for (const char* chords : {"C | Am | F | G", "C | F | G | C | Am | Dm | G", "C | G | C | F | C | G"}) {
    const Reading song = parsed(chords).best;
    EXPECT_EQ(song.path.front().function, Function::tonic) << chords;
    EXPECT_EQ(song.chords.back().schema, "Dom") << chords;
  }
}

TEST(Parse, NoChordKeepsItsPlaceAndHasNoPoint) {
  for (const Parser parser : all_parsers) {
    const Reading reading = parsed("N.C. | G7 | N.C. | C", {.parser = parser}).best;
    ASSERT_EQ(reading.chords.size(), 4U);
    EXPECT_EQ(reading.chords[2].point, std::nullopt);
    EXPECT_EQ(reading.path.front().chord, 1);
    EXPECT_EQ(reading.path.back().chord, 3);
    EXPECT_EQ(parsed("N.C.", {.parser = parser}).source, Source::none);
  }
}

TEST(Parse, AWholeCircleOfFifthsIsOneCadence) {
  EXPECT_EQ(parsed("C | C7 F7 | Bb7 Eb7 | Ab7 Db7 | Gb7 B7 | E7 A7 | D7 G7 | C").best.path.size(), 14U);
}

TEST(Parse, BacksOffBetweenGrammaticalStretches) {
  // No cadence fits in a width of one, and no tonic schema accepts a diminished chord.
  ParseOptions narrow{.parser = Parser::st_pccg, .max_width = 1};
  const Parse mixed = parsed("C | Bdim7 | C", narrow);
  EXPECT_EQ(mixed.source, Source::mixed);
  EXPECT_EQ(schemas_of(mixed.best), "Ton - Ton");
  EXPECT_TRUE(mixed.best.chords[1].point.has_value());
  EXPECT_EQ(parsed("Bdim7 | Ddim7", narrow).source, Source::backoff);
  narrow.backoff = false;
  EXPECT_EQ(parsed("C | Bdim7 | C", narrow).source, Source::none);
  EXPECT_TRUE(parsed("C | Bdim7 | C", narrow).best.path.empty());
}

TEST(Parse, AlternativesDifferAndComeBestFirst) {
  const Parse parse = parsed("C | E7 | Am7 | Fm6 | C", {.nbest = max_nbest});
  ASSERT_EQ(parse.alternatives.value().size(), max_nbest - 1U);
  std::set<std::string> seen = {schemas_of(parse.best) + parse.best.logical_form};
  double before = parse.best.log_probability.value();
  for (const Reading& other : *parse.alternatives) {
    EXPECT_TRUE(seen.insert(schemas_of(other) + other.logical_form).second);
    EXPECT_LE(other.log_probability.value(), before + 1e-4);
    before = *other.log_probability;
  }
}

TEST(Parse, RefusesWhatPassesALimitByName) {
  Tune tune = typed("C");
  EXPECT_THAT(testing::error_of([&] { Model::builtin().parse(tune, {.nbest = max_nbest + 1}); }),
              HasSubstr("100"));
  tune.chords.resize(max_chords + 1, tune.chords.front());
  EXPECT_THAT(testing::error_of([&] { Model::builtin().parse(tune); }), HasSubstr("10,000"));
}

TEST(Parse, ALongTuneHasADerivationWithoutDeepRecursion) {
  std::string chords;
  for (int bar = 0; bar < max_chords / 4; ++bar) chords += "Dm7 G7 | C A7 |";
  for (const Parser parser : {Parser::st_pccg, Parser::loglinear}) {
    EXPECT_GE(parsed(chords, {.parser = parser, .derivation = true}).best.derivation.size(),
              2U * max_chords - 1);
  }
}

RC_GTEST_PROP(Parse, TransposingChangesNothingButThePitches, ()) {
  const std::vector<std::string> qualities = {"",     "6",   "maj7",  "7",   "m7",     "m",   "m7b5",
                                              "dim7", "aug", "7sus4", "7b5", "maj7#5", "mM7", "5"};
  const int shift = *rc::gen::inRange(1, 12);
  std::string chords;
  std::string moved;
  for (int count = *rc::gen::inRange(1, 14); count > 0; --count) {
    const int fifths = *rc::gen::resize(100, rc::gen::inRange(0, 12));
    const std::string quality = *rc::gen::elementOf(qualities) + " | ";
    chords += to_string(NoteName{fifths - 5}) + quality;
    moved += to_string(NoteName{(fifths + shift) % 12 - 5}) + quality;
  }
  for (const Parser parser : all_parsers) {
    const Reading before = parsed(chords, {.parser = parser}).best;
    const Reading after = parsed(moved, {.parser = parser}).best;
    RC_ASSERT(schemas_of(before) == schemas_of(after));
    RC_ASSERT(before.path.size() == after.path.size());
    for (std::size_t point = 0; point < before.path.size(); ++point) {
      Point expected = before.path[point];
      RC_ASSERT((after.path[point].pitch_class() - expected.pitch_class()).semitones() == 7 * shift % 12);
      expected.x += after.path[0].x - before.path[0].x;
      expected.y += after.path[0].y - before.path[0].y;
      RC_ASSERT(after.path[point] == expected);
    }
  }
}

TEST(Parse, EveryTuneOfTheJazzHarmonyTreebankHasAGrammaticalPath) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::vector<Tune> tunes = read_tunes(testing::shared_path("data/jht/treebank.json"));
  EXPECT_EQ(tunes.size(), 783U);
  for (const Tune& tune : tunes)
    EXPECT_EQ(Model::builtin().parse(tune).source, Source::grammar) << tune.title;
}

}  // namespace
}  // namespace jazzccg
