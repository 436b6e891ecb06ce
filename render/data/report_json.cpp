#include "base/json/writer.hpp"
#include "render/report_parts.hpp"

namespace jazzccg {
namespace {

constexpr int score_decimals = 4;

void write_accuracy(JsonWriter& json, const Accuracy& accuracy, int decimals = score_decimals) {
  json.begin_object();
  json.key("precision").value(accuracy.precision, decimals);
  json.key("recall").value(accuracy.recall, decimals);
  json.key("f").value(accuracy.f, decimals);
  json.end_object();
}

/// An array of objects, whose fields `write_fields` writes.
template <class Items, class Write>
void write_objects(JsonWriter& json, const Items& items, Write write_fields) {
  json.begin_array();
  for (const auto& item : items) {
    json.begin_object();
    write_fields(item);
    json.end_object();
  }
  json.end_array();
}

void write_details(JsonWriter& json, const Report& report, const SystemResult& system) {
  const auto write_tsed = [&](const Accuracy& accuracy) { write_accuracy(json.key("tsed"), accuracy); };
  write_objects(json.key("folds"), system.folds, write_tsed);
  write_objects(json.key("runs"), system.runs, write_tsed);
  write_objects(json.key("confusions"), commonest_errors(system, system.confusions.size()),
                [&](const Confusion& pair) {
                  json.field("gold", pair.gold);
                  json.field("predicted", pair.predicted);
                  json.field("count", pair.count);
                });
  write_objects(json.key("calibration"), system.calibration, [&](const CalibrationBin& bin) {
    json.field("from", bin.from);
    json.field("to", bin.to);
    json.field("chords", bin.chords);
    json.key("confidence").value(bin.confidence, score_decimals);
    json.key("accuracy").value(bin.accuracy, score_decimals);
  });
  write_objects(json.key("worst_tunes"), worst_tunes(system), [&](const TuneResult* result) {
    json.field("title", report.tunes[result->tune].title);
    write_tsed(result->tsed);
  });
}

}  // namespace

std::string report_json(const Report& report) {
  std::string text;
  JsonWriter json(text);
  json.begin_object();
  json.field("tunes", report.tunes.size());
  if (report.folds > 0) json.field("folds", report.folds);
  json.key("seeds").begin_array();
  for (const std::uint64_t seed : report.seeds) json.value(seed);
  json.end_array();
  write_objects(json.key("results"), report.results, [&](const SystemResult& system) {
    json.field("parser", system.parser);
    json.key("coverage").value(system.coverage, score_decimals);
    if (system.ms_per_tune) json.key("ms_per_tune").value(*system.ms_per_tune, score_decimals);
    write_accuracy(json.key("tsed"), system.tsed);
    json.key("f_interval").begin_array();
    for (const double bound : {system.f_low, system.f_high}) json.value(bound, score_decimals);
    json.end_array();
    if (system.dependencies) write_accuracy(json.key("dependencies"), *system.dependencies);
    if (system.schema_accuracy) json.key("schema_accuracy").value(*system.schema_accuracy, score_decimals);
    if (system.calibration_error)
      json.key("calibration_error").value(*system.calibration_error, score_decimals);
    write_details(json, report, system);
  });
  write_objects(json.key("comparisons"), report.comparisons, [&](const Comparison& comparison) {
    json.field("a", comparison.a);
    json.field("b", comparison.b);
    write_accuracy(json.key("p"), comparison.p, 7);
  });
  json.end_object();
  return text + '\n';
}

}  // namespace jazzccg
