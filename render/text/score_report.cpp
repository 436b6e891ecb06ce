#include <fmt/format.h>

#include "render/report_parts.hpp"
#include "render/text/table.hpp"
#include "render/wording.hpp"

namespace jazzccg {

std::string to_string(const ScoreReport& report, ReportFormat format) {
  if (format == ReportFormat::json) return report_json(report);
  Table table({"weights", "keys", "roots", "numerals", "chords", "chords per row"}, "lrrrrr");
  for (const ScoreAccuracy& result : report.results) {
    table.add({name_of(result.weights), figure(result.keys), figure(result.roots), figure(result.numerals),
               std::to_string(result.chords), figure(1.0 * result.chords / report.rows)});
  }
  if (format == ReportFormat::csv) return table.csv();
  return fmt::format("polyphonic: {}, {}{}\n\n{}", counted(report.scores, "score"),
                     counted(report.rows, "row"),
                     report.folds > 0 ? fmt::format(", {}-fold cross-validation", report.folds) : "",
                     format == ReportFormat::markdown ? table.markdown() : table.text());
}

}  // namespace jazzccg
