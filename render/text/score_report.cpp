#include <fmt/format.h>

#include "base/json/writer.hpp"
#include "jazzccg/scores.hpp"
#include "render/text/table.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace score_report {
namespace {

std::string_view name_of(ScoreWeights weights) { return weights == ScoreWeights::paper ? "paper" : "learnt"; }

std::string report_json(const ScoreReport& report) {
  std::string text;
  JsonWriter json(text);
  json.begin_object();
  json.field("scores", report.scores);
  json.field("rows", report.rows);
  json.field("folds", report.folds);
  json.key("results").begin_array();
  for (const ScoreAccuracy& result : report.results) {
    json.begin_object();
    json.field("method", to_string(Method::polyphonic));
    json.field("weights", name_of(result.weights));
    json.key("keys").value(result.keys, 2);
    json.key("roots").value(result.roots, 2);
    json.key("numerals").value(result.numerals, 2);
    json.field("chords", result.chords);
    json.end_object();
  }
  json.end_array();
  json.end_object();
  return text + '\n';
}

}  // namespace
}  // namespace score_report

std::string to_string(const ScoreReport& report, ReportFormat format) {
  if (format == ReportFormat::json) return score_report::report_json(report);
  Table table({"weights", "keys", "roots", "numerals", "chords", "chords per row"}, "lrrrrr");
  for (const ScoreAccuracy& result : report.results) {
    table.add({std::string(score_report::name_of(result.weights)), figure(result.keys), figure(result.roots),
               figure(result.numerals), std::to_string(result.chords),
               figure(1.0 * result.chords / report.rows)});
  }
  if (format == ReportFormat::csv) return table.csv();
  return fmt::format("polyphonic: {}, {}{}\n\n{}", counted(report.scores, "score"),
                     counted(report.rows, "row"),
                     report.folds > 0 ? fmt::format(", {}-fold cross-validation", report.folds) : "",
                     format == ReportFormat::markdown ? table.markdown() : table.text());
}

}  // namespace jazzccg
