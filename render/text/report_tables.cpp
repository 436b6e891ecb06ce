#include "render/text/report_tables.hpp"

#include <fmt/core.h>

#include <cmath>

#include "jazzccg/views.hpp"
#include "render/report_parts.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace {

std::string dependency_figure(const SystemResult& system, double Accuracy::* part) {
  return system.dependencies ? figure(*system.dependencies.*part) : "";
}

Table results_table(const Report& report) {
  Table table(
      {"parser", "TSED P", "R", "F", "95% interval", "coverage", "dependency F", "schemas", "ms/tune"},
      "lrrrrrrrr");
  for (const SystemResult& system : report.results) {
    table.add({system.parser, figure(system.tsed.precision), figure(system.tsed.recall),
               figure(system.tsed.f), interval_text(system.f_low, system.f_high), figure(system.coverage),
               dependency_figure(system, &Accuracy::f), figure(system.schema_accuracy),
               figure(system.ms_per_tune, 3)});
  }
  return table;
}

Table significance_table(const Report& report) {
  Table table({"parser", "against", "p of P", "p of R", "p of F"}, "llrrr");
  for (const auto& [a, b, p] : report.comparisons)
    table.add({a, b, figure(p.precision, 5), figure(p.recall, 5), figure(p.f, 5)});
  return table;
}

/// A column of F for each system, and a row for each fold or run.
template <class Label>
Table parts_table(const Report& report, const std::string& part, std::vector<Accuracy> SystemResult::* parts,
                  Label label) {
  std::vector<std::string> heading = {part};
  for (const SystemResult& system : report.results) heading.push_back(system.parser);
  Table table(heading, std::string(heading.size(), 'r'));
  for (std::size_t index = 0; index < (report.results.front().*parts).size(); ++index) {
    std::vector<std::string> row = {label(index)};
    for (const SystemResult& system : report.results) row.push_back(figure((system.*parts)[index].f));
    table.add(std::move(row));
  }
  return table;
}

void add_error_tables(const Report& report, const SystemResult& system, std::vector<TitledTable>& tables) {
  if (const std::vector<Confusion> errors = commonest_errors(system); !errors.empty()) {
    Table table({"gold", "read as", "chords"}, "llr");
    for (const Confusion& pair : errors) table.add({pair.gold, pair.predicted, std::to_string(pair.count)});
    tables.push_back({"Commonest confusions of " + system.parser, std::move(table)});
  }
  if (const auto worst = worst_tunes(system); !worst.empty()) {
    Table table({"tune", "F"}, "lr");
    for (const TuneResult* result : worst)
      table.add({title_of(report.tunes[result->tune].title), figure(result->tsed.f)});
    tables.push_back({"Worst tunes of " + system.parser, std::move(table)});
  }
}

/// One rectangle, as a spreadsheet wants it: a row for each system, then one for each of its folds.
std::string report_csv(const Report& report, bool per_fold) {
  Table table({"parser", "run", "fold", "precision", "recall", "f", "f_low", "f_high", "coverage",
               "dependency_precision", "dependency_recall", "dependency_f", "schema_accuracy",
               "ms_per_tune"});
  for (const SystemResult& system : report.results) {
    table.add({system.parser, "all", "all", figure(system.tsed.precision), figure(system.tsed.recall),
               figure(system.tsed.f), figure(system.f_low), figure(system.f_high), figure(system.coverage),
               dependency_figure(system, &Accuracy::precision), dependency_figure(system, &Accuracy::recall),
               dependency_figure(system, &Accuracy::f), figure(system.schema_accuracy),
               figure(system.ms_per_tune, 3)});
    for (std::size_t index = 0; per_fold && index < system.folds.size(); ++index) {
      const Accuracy& fold = system.folds[index];
      std::vector<std::string> row = fold_cells(system.parser, index, report.folds);
      row.insert(row.end(), {figure(fold.precision), figure(fold.recall), figure(fold.f)});
      table.add(std::move(row));
    }
  }
  return table.csv();
}

}  // namespace

std::vector<TitledTable> report_tables(const Report& report, bool per_fold) {
  std::vector<TitledTable> tables = {
      {describe_folds(report.tunes.size(), report.folds, report.seeds), results_table(report)}};
  if (report.results.empty()) return tables;
  if (!report.comparisons.empty()) tables.push_back({significance_title, significance_table(report)});
  if (report.seeds.size() > 1) {
    tables.push_back({"TSED F of each run",
                      parts_table(report, "seed", &SystemResult::runs,
                                  [&](std::size_t run) { return std::to_string(report.seeds[run]); })});
  }
  if (per_fold && report.folds > 0) {
    tables.push_back({"TSED F of each fold",
                      parts_table(report, "fold", &SystemResult::folds,
                                  [&](std::size_t fold) { return std::to_string(fold % report.folds); })});
  }
  add_error_tables(report, best_system(report), tables);
  for (const SystemResult& system : report.results)
    add_calibration_table(system.parser, "right schema", system.calibration, system.calibration_error,
                          tables);
  return tables;
}

std::string to_string(const Report& report, ReportFormat format, bool per_fold) {
  if (format == ReportFormat::json) return report_json(report);
  if (format == ReportFormat::csv) return report_csv(report, per_fold);
  return tables_as_text(report_tables(report, per_fold), format);
}

std::string tables_as_text(const std::vector<TitledTable>& tables, ReportFormat format) {
  std::string text;
  for (const auto& [title, table] : tables) {
    if (!text.empty()) text += '\n';
    text += format == ReportFormat::markdown ? markdown_text(title) + "\n\n" + table.markdown()
                                             : printable(title) + '\n' + table.text();
  }
  return text;
}

std::string interval_text(double low, double high) {
  return std::isnan(low) ? "" : figure(low, 1) + "-" + figure(high, 1);
}

std::vector<std::string> fold_cells(const std::string& system, std::size_t index, int folds) {
  return {system, std::to_string(index / folds), std::to_string(index % folds)};
}

void add_calibration_table(const std::string& system, const std::string& right,
                           const std::vector<CalibrationBin>& bins, std::optional<double> gap,
                           std::vector<TitledTable>& tables) {
  if (bins.empty()) return;
  Table table({"confidence", "chords", "mean", right}, "lrrr");
  for (const CalibrationBin& bin : bins) {
    table.add({figure(100 * bin.from, 0) + "-" + figure(100 * bin.to, 0), std::to_string(bin.chords),
               figure(bin.confidence, 1), figure(bin.accuracy, 1)});
  }
  tables.push_back(
      {fmt::format("Confidence of {} against accuracy (mean gap {} points)", system, figure(gap, 1)),
       std::move(table)});
}

}  // namespace jazzccg
