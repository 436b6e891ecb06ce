#include "corpus/formats/json/write.hpp"
#include "jazzccg/views.hpp"
#include "render/result_check.hpp"

namespace jazzccg {
namespace {

constexpr int probability_decimals = 4;

void write_reading_of_chord(JsonWriter& json, const ChordReading& chord) {
  if (!chord.schema.empty()) {
    json.field("schema", chord.schema);
    json.field("category", chord.category);
  }
  if (chord.closes || chord.opens)
    json.field("bracket", chord.closes && chord.opens ? ")(" : chord.closes ? ")" : "(");
  if (chord.unresolved) json.field("unresolved", true);
  json.field("point", chord.point);
  if (chord.confidence) json.key("confidence").value(*chord.confidence, probability_decimals);
  if (chord.root_confidence) json.key("root_confidence").value(*chord.root_confidence, probability_decimals);
  if (!chord.runner_up) return;
  json.key("runner_up").begin_object();
  json.field("schema", chord.runner_up->schema);
  json.key("confidence").value(chord.runner_up->confidence, probability_decimals);
  json.end_object();
}

void write_path(JsonWriter& json, const std::vector<Point>& path) {
  json.key("path").begin_array();
  for (const Point& point : path) {
    json.begin_object();
    json.field("x", point.x);
    json.field("y", point.y);
    json.field("function", letter_of(point.function));
    json.field("chord", point.chord);
    json.field("resolves_to", point.resolves_to);
    json.end_object();
  }
  json.end_array();
}

void write_derivation(JsonWriter& json, const std::vector<DerivationStep>& steps) {
  json.key("derivation").begin_array();
  for (const DerivationStep& step : steps) {
    json.begin_object();
    json.field("rule", step.rule);
    json.field("category", step.category);
    json.field("first", step.first);
    json.field("last", step.last);
    if (step.left >= 0) json.field("left", step.left);
    if (step.right >= 0) json.field("right", step.right);
    json.end_object();
  }
  json.end_array();
}

void write_reading(JsonWriter& json, const Tune& tune, const Reading& reading, bool with_chord_fields) {
  if (reading.log_probability)
    json.key("log_probability").value(*reading.log_probability, probability_decimals);
  if (!reading.logical_form.empty()) json.field("logical_form", reading.logical_form);
  const ChordReading unread;
  json.key("chords").begin_array();
  for (std::size_t index = 0; index < tune.chords.size(); ++index) {
    json.begin_object();
    if (with_chord_fields) write_chord_fields(json, tune, index);
    write_reading_of_chord(json, reading.chords.empty() ? unread : reading.chords[index]);
    json.end_object();
  }
  json.end_array();
  write_path(json, reading.path);
  if (!reading.derivation.empty()) write_derivation(json, reading.derivation);
}

}  // namespace

std::string to_jsonl(const Tune& tune, const Parse& parse) {
  require_result_of(tune, parse);
  std::string line;
  line.reserve(4608 + 384 * tune.chords.size());
  JsonWriter json(line);
  json.begin_object();
  write_tune_fields(json, tune);
  json.field("parser", to_string(parse.parser));
  json.field("source", to_string(parse.source));
  write_reading(json, tune, parse.best, true);
  if (parse.alternatives) {
    json.key("alternatives").begin_array();
    for (const Reading& other : *parse.alternatives) {
      json.begin_object();
      write_reading(json, tune, other, false);
      json.end_object();
    }
    json.end_array();
  }
  json.end_object();
  line += '\n';
  return line;
}

std::string to_jsonl(const Error& error) {
  std::string line;
  JsonWriter json(line);
  json.begin_object();
  json.field("title", error.place().tune.empty() ? error.place().file : error.place().tune);
  json.field("error", error.what());
  json.end_object();
  return line + '\n';
}

}  // namespace jazzccg
