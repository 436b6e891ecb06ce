#include <array>

#include "render/data/json_objects.hpp"
#include "render/report_parts.hpp"

namespace jazzccg {
namespace {

constexpr int score_decimals = 4;
constexpr int p_decimals = 7;

void write_accuracy(JsonWriter& json, const Accuracy& accuracy, int decimals = score_decimals) {
  json.begin_object();
  json.key("precision").value(accuracy.precision, decimals);
  json.key("recall").value(accuracy.recall, decimals);
  json.key("f").value(accuracy.f, decimals);
  json.end_object();
}

void write_folding(JsonWriter& json, std::size_t tunes, const auto& report) {
  json.field("tunes", tunes);
  if (report.folds > 0) json.field("folds", report.folds);
  write_values(json.key("seeds"), report.seeds);
}

void write_calibration(JsonWriter& json, const std::vector<CalibrationBin>& bins) {
  write_objects(json.key("calibration"), bins, [&](const CalibrationBin& bin) {
    json.field("from", bin.from);
    json.field("to", bin.to);
    json.field("chords", bin.chords);
    json.key("confidence").value(bin.confidence, score_decimals);
    json.key("accuracy").value(bin.accuracy, score_decimals);
  });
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
  write_calibration(json, system.calibration);
  write_objects(json.key("worst_tunes"), worst_tunes(system), [&](const TuneResult* result) {
    json.field("title", report.tunes[result->tune].title);
    write_tsed(result->tsed);
  });
}

}  // namespace

std::string report_json(const Report& report) {
  return json_line([&](JsonWriter& json) {
    write_folding(json, report.tunes.size(), report);
    write_objects(json.key("results"), report.results, [&](const SystemResult& system) {
      json.field("parser", system.parser);
      json.key("coverage").value(system.coverage, score_decimals);
      if (system.ms_per_tune) json.key("ms_per_tune").value(*system.ms_per_tune, score_decimals);
      write_accuracy(json.key("tsed"), system.tsed);
      write_values(json.key("f_interval"), std::array{system.f_low, system.f_high}, score_decimals);
      if (system.dependencies) write_accuracy(json.key("dependencies"), *system.dependencies);
      if (system.schema_accuracy) json.key("schema_accuracy").value(*system.schema_accuracy, score_decimals);
      if (system.calibration_error)
        json.key("calibration_error").value(*system.calibration_error, score_decimals);
      write_details(json, report, system);
    });
    write_objects(json.key("comparisons"), report.comparisons, [&](const Comparison& comparison) {
      json.field("a", comparison.a);
      json.field("b", comparison.b);
      write_accuracy(json.key("p"), comparison.p, p_decimals);
    });
  });
}

std::string report_json(const ScoreReport& report) {
  return json_line([&](JsonWriter& json) {
    const auto write_figures = [&](const ScoreReport& part) {
      json.field("scores", part.scores);
      json.field("rows", part.rows);
      json.field("folds", part.folds);
      write_objects(json.key("results"), part.results, [&](const ScoreAccuracy& result) {
        json.field("method", to_string(Method::polyphonic));
        json.field("weights", name_of(result.weights));
        json.key("keys").value(result.keys, 2);
        json.key("roots").value(result.roots, 2);
        json.key("numerals").value(result.numerals, 2);
        json.field("chords", result.chords);
      });
    };
    write_figures(report);
    if (report.folders.empty()) return;
    write_objects(json.key("folders"), report.folders, [&](const ScoreReport& part) {
      json.field("folder", part.folder);
      write_figures(part);
    });
  });
}

std::string report_json(const MeasureReport& report) {
  return json_line([&](JsonWriter& json) {
    write_folding(json, report.titles.size(), report);
    write_values(json.key("measures"), report.measures);
    write_values(json.key("titles"), report.titles);
    write_objects(json.key("results"), report.results, [&](const MeasuredSystem& system) {
      const auto write_each = [&](const auto& write_measure) {
        for (std::size_t index = 0; index < system.measures.size(); ++index)
          write_measure(json.chosen_key(report.measures[index]), system.measures[index]);
      };
      json.field("system", system.name);
      write_each([](JsonWriter& out, const Measure& measure) { out.value(measure.value, score_decimals); });
      json.key("details").begin_object();
      write_each([](JsonWriter& out, const Measure& measure) {
        out.begin_object();
        write_values(out.key("interval"), std::array{measure.low, measure.high}, score_decimals);
        write_values(out.key("folds"), measure.folds, score_decimals);
        write_values(out.key("tunes"), measure.tunes, score_decimals);
        out.end_object();
      });
      json.end_object();
      if (system.calibration_error)
        json.key("calibration_error").value(*system.calibration_error, score_decimals);
      write_calibration(json, system.calibration);
    });
    write_objects(json.key("comparisons"), report.comparisons, [&](const MeasureComparison& comparison) {
      json.field("a", comparison.a);
      json.field("b", comparison.b);
      write_values(json.key("p"), comparison.p, p_decimals);
    });
  });
}

}  // namespace jazzccg
