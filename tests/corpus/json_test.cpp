#include <rapidcheck/gtest.h>
#include <simdjson.h>

#include <cmath>

#include "base/json/writer.hpp"
#include "jazzccg/write.hpp"

#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

TEST(JsonLines, OnlySymbolsAreRequiredAndStatedFieldsHold) {
  const Tune tune = tune_of(R"({"meter": [3, 4], "chords": [{"symbol": "B-7", "duration": 1},
      {"symbol": "B-7", "root": 10, "third": "major", "fifth": "perfect", "seventh": "minor"}, {"symbol": "?", "root": null}]})");
  EXPECT_EQ(changes_of(tune), "Bm7:1 Bb7:3 NC:3");
  EXPECT_FALSE(tune_of(R"({"chords": [{"symbol": "C"}]})").timed);
}

TEST(JsonLines, LengthsHoldWhereOnsetsAreStale) {
  EXPECT_EQ(
      changes_of(
          R"({"chords": [{"symbol": "C", "onset": 0, "duration": 6}, {"symbol": "F", "onset": 4, "duration": 2}]})"),
      "C:6 F:2");
}

TEST(JsonLines, ABadLineCostsOnlyItselfAndNamesItsTune) {
  EXPECT_THAT(
      outcomes_of(R"({"title": "cut", "chords": [{"symbol": "C"},
{"title": "good", "chords": [{"symbol": "C"}]}

nonsense
{"title": "odd", "chords": [{"symbol": "C"}, {"symbol": "Q"}]}
{"title": "long", "chords": [{"symbol": "C", "duration": -1}]}
{"chords": [{"symbol": "C"}]})"),
      ElementsAre(AllOf(HasSubstr("in.txt:1:"), HasSubstr("\"cut\": the JSON is cut short")), "good",
                  HasSubstr("in.txt:4:"), "in.txt:5: tune \"odd\": chord 2: unknown chord symbol \"Q\"",
                  HasSubstr("\"duration\" must be above 0"), "in"));
}

TEST(JsonLines, TheFieldsOfAParseArePassedOverButItsSchemasAnnotate) {
  const Tune tune = tune_of(
      R"json({"path": [{"x": 0}], "chords": [{"symbol": "G7", "schema": "Dom", "bracket": ")(", "key": "C"}]})json");
  EXPECT_THAT(tune.annotation, ElementsAre(Annotation{"Dom", 1, 1}));
  EXPECT_EQ(tune_of(to_jsonl(tune)).annotation, tune.annotation);
}

TEST(JsonLines, LinesThatCrossTheReadBufferStayWhole) {
  const std::string line = to_jsonl(tune_of("Title: Été\n" + repeated("B♭Δ7 | ", 30)));
  const std::vector<Tune> tunes = read_chart(repeated(line, 200));
  ASSERT_EQ(tunes.size(), 200U);
  for (const Tune& tune : tunes) ASSERT_EQ(to_jsonl(tune), line);
  EXPECT_EQ(tunes.back().origin.line, 200);
}

TEST(JsonList, AListThatStopsEarlyIsReportedAfterItsWholeTunes) {
  EXPECT_THAT(outcomes_of(R"([{"title": "a", "chords": ["C"]}, {"title": "b", "chords": ["C)"),
              ElementsAre("a", HasSubstr("cut short")));
}

TEST(JsonWriter, EscapesTextAndMendsBadUtf8) {
  std::string out = "x";
  JsonWriter(out).value("a\"\\\n\x01é\xFF");
  EXPECT_EQ(out, "x\"a\\\"\\\\\\n\\u0001é\uFFFD\"");
}

TEST(JsonWriter, WritesNumbersShortAndNeverNaN) {
  std::string out;
  JsonWriter json(out);
  json.begin_array();
  for (const double number : {2.0, -0.25, std::nan("")}) json.value(number);
  for (const double number : {0.04996, -7.125, -0.00001}) json.value(number, 4);
  json.value(std::optional<int>());
  json.end_array();
  EXPECT_EQ(out, "[2,-0.25,null,0.05,-7.125,0,null]");
}

RC_GTEST_PROP(JsonWriter, TextAndRoundedNumbersReadBack, ()) {
  std::string text;
  for (const std::string& part : *rc::gen::container<std::vector<std::string>>(rc::gen::element<std::string>(
           "plain words", "a", " ", "!", "\"", "\\", "\n", "\x1F", "\x7F", "é", "♭")))
    text += part;
  const double number = *rc::gen::inRange(-100'000'000, 100'000'000) / 7919.0;
  const int decimals = *rc::gen::resize(100, rc::gen::inRange(0, 7));
  std::string out;
  JsonWriter json(out);
  json.begin_array();
  json.value(text);
  json.value(number, decimals);
  json.end_array();
  simdjson::dom::parser parser;
  const simdjson::dom::array values = parser.parse(out);
  RC_ASSERT(std::string(values.at(0).get_string().value()) == text);
  RC_ASSERT(std::abs(values.at(1).get_double().value() - number) < 0.501 * std::pow(10, -decimals));
}

TEST(JsonLines, TakesHarteLabelsAndAnObjectOverSeveralLines) {
  EXPECT_EQ(changes_of("{\"about\": {\"a\": 1}\n,\"chords\": [\"C:min7/b7\", \"N\", \"G/3\"]}"),
            "Cm7/Bb:4 NC:4 G/B:4");
}

}  // namespace
}  // namespace jazzccg::testing
