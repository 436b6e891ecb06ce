#include <gmock/gmock.h>

#include "base/json/document.hpp"
#include "jazzccg/model.hpp"
#include "jazzccg/read.hpp"
#include "jazzccg/write.hpp"
#include "music/modality.hpp"
#include "tests/analysis/charts.hpp"
#include "tests/support/paths.hpp"

namespace jazzccg::testing {
namespace keys_test {

using ::testing::HasSubstr;

class Keys : public InTwelveKeys {};
INSTANTIATE_TEST_SUITE_P(Keys, Keys, twelve_keys());

Analysis pinned(const std::string& chart, std::initializer_list<std::string_view> pins) {
  AnalysisOptions options;
  for (const std::string_view pin : pins) options.parse.pins.push_back(parse_pin(pin));
  return analysis_of(read_chart(chart).at(0), options);
}

std::string refusal(const std::string& chart, std::initializer_list<std::string_view> pins) {
  try {
    pinned(chart, pins);
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

TEST_P(Keys, OfTheSharedCasesAreRightWithTheirModesAndNumerals) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::string text = "{\"cases\":" + read_text(shared_path("cases/analysis.json")) + "}";
  const JsonDocument document({text});
  for (const JsonValue item : json_list(document.root()["cases"], "cases")) {
    SCOPED_TRACE(json_text_field(item, "name"));
    const Analysis found = read(json_text_field(item, "chart"), {});
    const JsonValue expected = required_json_field(item, "expect");
    const auto expect_key = [](Key key, std::string_view name) {
      EXPECT_EQ(to_string(plain_key(key)), to_string(plain_key(parse_key(name).value())));
    };
    const auto for_each_chord = [&](const char* field, auto check) {
      if (!json_field(expected, field)) return;
      for (const auto chord : json_as<JsonObject>(expected[field], field, "an object"))
        check(found.chords.at(std::stoi(std::string(chord.key))), json_text(chord.value, field));
    };
    if (json_field(expected, "home_key")) expect_key(found.home_key, json_text_field(expected, "home_key"));
    if (json_field(expected, "home_mode")) {
      EXPECT_EQ(to_string(found.home_mode.value()), json_text_field(expected, "home_mode"));
    }
    for_each_chord("keys",
                   [&](const ChordAnalysis& chord, std::string_view key) { expect_key(chord.key, key); });
    for_each_chord("numerals", [](const ChordAnalysis& chord, std::string_view numeral) {
      EXPECT_EQ(chord.numeral, numeral);
    });
  }
}

TEST_P(Keys, AFixedModeNamesTheKeyAndItsChords) {
  const Analysis found = read("Dm7 | G7 | Dm7 | Em7 | Dm7 | G7 | Dm7 | Dm7",
                              {.home_key = parse_key("Dm"), .home_mode = Modality::dorian});
  EXPECT_EQ(segments(found), "D minor 0-7");
  EXPECT_EQ(found.segments[0].mode, Modality::dorian);
  EXPECT_THAT(found.chords[1].explanation, HasSubstr("dorian"));
}

TEST_P(Keys, TheirProbabilitiesDoNotDependOnTheTransposition) {
  const std::string text = "Am | F | C | G | Am | F | C | G";
  const Analysis found = read(text, {});
  const Analysis in_c = analysis_of(read_chart(text).at(0), {});
  ASSERT_GE(found.home_keys.size(), 2U);
  EXPECT_EQ(found.home_keys[1].probability, in_c.home_keys[1].probability);
  EXPECT_GE(found.home_keys[0].probability, found.home_keys[1].probability);
  EXPECT_EQ(in_c.home_keys[0].key, in_c.home_key);
  EXPECT_EQ(found.chords[3].confidence, in_c.chords[3].confidence);
}

TEST(KeyNames, NeedAtMostSevenAccidentals) {
  EXPECT_EQ(to_string(pinned("G# | C# | D#7 | G#", {}).home_key), "Ab major");
  EXPECT_EQ(to_string(pinned("C# | F# | G#7 | C#", {}).home_key), "C# major");
  EXPECT_EQ(to_string(writable(parse_key("Abm").value(), Modality::phrygian)), "G# minor");
  EXPECT_EQ(parse_modal_key("Bb Mixolydian").value().mode, Modality::mixolydian);
  EXPECT_FALSE(parse_modal_key("dorian"));
}

TEST(Pins, AKeyHoldsEachTimeThatItsBarsArePlayedAndTheHomeKeyFollows) {
  const Analysis found = pinned("|: C | G | F | F :| G | C", {"3-4=F major"});
  for (const int chord : {2, 3, 6, 7}) {
    EXPECT_EQ(found.chords[chord].numeral, "I");
    EXPECT_NEAR(found.chords[chord].confidence.value(), 1, 1e-6);
  }
  const Analysis whole = pinned("C | G | Am | F", {"1-4=F lydian"});
  EXPECT_EQ(to_string(whole.home_key, whole.home_mode), "F lydian");
}

TEST(Pins, ASchemaChangesItsNeighbours) {
  const std::string chart = "Cmaj7 | Ab7 | Db7 | Cmaj7";
  const Analysis found = pinned(chart, {"2.1=Dom", "3.1=Dom-tritone"});
  EXPECT_EQ(found.parse->best.chords[1].schema, "Dom");
  EXPECT_NEAR(found.parse->best.chords[2].confidence.value(), 1, 1e-4);
  EXPECT_EQ(found.chords[2].numeral, "subV7");
  EXPECT_NE(pinned("Dm7 | G7 | C", {"2.1=Ton"}).chords[1].function, Function::dominant);
  EXPECT_NE(pinned("Dm7 | G7 | C", {"3.1=Dom"}).parse->best.chords[0].depth, 2);
}

TEST(Pins, ThatCannotBeMetAreNamed) {
  const std::string chart = "Dm7 G7 | C";
  EXPECT_THAT(refusal(chart, {"2-3=C"}), HasSubstr(R"("2-3=C major" lies outside)"));
  EXPECT_THAT(refusal(chart, {"1.3=Dom"}), HasSubstr(R"("1.3=Dom" names no chord)"));
  EXPECT_THAT(refusal(chart, {"1.2=Domino"}), HasSubstr("neither a key nor a schema"));
  EXPECT_THAT(refusal(chart, {"1.2=Ton-III"}), HasSubstr("does not accept G7"));
  EXPECT_THAT(refusal(chart, {"2.1=Ton", "1.2=Dom-tritone"}),
              HasSubstr(R"("1.2=Dom-tritone" cannot be met)"));
  EXPECT_THAT(refusal(chart, {"1-2=C", "2=F"}), HasSubstr("contradicts"));
  for (const char* text : {"", "3", "0=C", "4-2=C", "1-2=Dom", "1.=Dom", "x=C"})
    EXPECT_THROW(parse_pin(text), Error) << text;
}

TEST(OneStory, ADominantThatGoesNowhereIsNoTonic) {
  const Analysis found = pinned("C6 | C6 | F#m7b5 | B7 | Dm7 | G7 | C6 | C6", {});
  const Reading& reading = found.parse->best;
  EXPECT_EQ(found.chords[3].numeral, "V7/III");
  EXPECT_EQ(reading.path[reading.chords[3].point.value()].function, Function::dominant);
}

TEST(OneStory, ALongDominantIsSureOfWhatItStandsFor) {
  std::string chart;
  for (int bar = 0; bar < 32; ++bar) chart += "G7 ";
  const ChordReading first = Model::builtin().parse(read_chart(chart + "C").at(0)).best.chords[0];
  EXPECT_EQ(first.depth, 1);
  EXPECT_GT(first.root_confidence.value(), 0.75);
}

TEST(OneStory, TheParseSeldomCallsATonicWhatTheAnalysisCallsADominant) {
  SKIP_WITHOUT_SHARED_DATA();
  int sevenths = 0;
  int disputed = 0;
  for (const Tune& tune : read_tunes(shared_path("data/jht/treebank.json"))) {
    const Analysis analysis = analysis_of(tune, {});
    const Reading reading = Model::builtin().parse(tune).best;
    for (std::size_t i = 0; i < tune.chords.size(); ++i) {
      const Quality quality = tune.chords[i].quality;
      if (!tune.chords[i].root || quality.seventh != Seventh::minor || quality.third == Third::minor)
        continue;
      ++sevenths;
      disputed += analysis.chords[i].function == Function::dominant && reading.chords[i].depth == 0 ? 1 : 0;
    }
  }
  EXPECT_LE(100 * disputed, sevenths);
}

}  // namespace keys_test

}  // namespace jazzccg::testing
