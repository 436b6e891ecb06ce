#include <fmt/format.h>

#include "render/report_parts.hpp"
#include "render/text/table.hpp"
#include "render/wording.hpp"

namespace jazzccg {

std::string to_string(const ScoreReport& report, ReportFormat format) {
  if (format == ReportFormat::json) return report_json(report);
  const bool by_folder = !report.folders.empty();
  std::vector<std::string> heading = {"weights", "keys", "roots", "numerals", "chords", "chords per row"};
  if (by_folder) heading.emplace_back("folder");
  Table table(heading, by_folder ? "lrrrrrl" : "lrrrrr");
  const auto add = [&](const ScoreReport& part, const std::string& name) {
    for (const ScoreAccuracy& result : part.results) {
      std::vector<std::string> row = {name_of(result.weights),       figure(result.keys),
                                      figure(result.roots),          figure(result.numerals),
                                      std::to_string(result.chords), figure(1.0 * result.chords / part.rows)};
      if (by_folder) row.push_back(name);
      table.add(row);
    }
  };
  add(report, "all");
  for (const ScoreReport& part : report.folders) add(part, part.folder);
  if (format == ReportFormat::csv) return table.csv();
  return fmt::format("polyphonic: {}, {}{}\n\n{}", counted(report.scores, "score"),
                     counted(report.rows, "row"),
                     report.folds > 0 ? fmt::format(", {}-fold cross-validation", report.folds) : "",
                     format == ReportFormat::markdown ? table.markdown() : table.text());
}

}  // namespace jazzccg
