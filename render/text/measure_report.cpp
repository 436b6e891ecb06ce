#include <algorithm>
#include <cmath>
#include <numeric>

#include "render/report_parts.hpp"
#include "render/text/report_tables.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace {

/// The first columns are set left, and one for each measure follows.
Table table_of_measures(const MeasureReport& report, std::vector<std::string> heading,
                        const std::string& prefix = "") {
  const std::string alignment = std::string(heading.size(), 'l').append(report.measures.size(), 'r');
  for (const std::string& name : report.measures) heading.push_back(prefix + name);
  return Table(std::move(heading), alignment);
}

/// Adds the figures of one fold or one tune.
std::vector<std::string> with_figures(std::vector<std::string> row, const MeasuredSystem& system,
                                      std::vector<double> Measure::* parts, std::size_t index) {
  for (const Measure& measure : system.measures) row.push_back(figure((measure.*parts)[index]));
  return row;
}

Table measures_with_intervals(const MeasureReport& report) {
  std::vector<std::string> heading = {"system"};
  for (const std::string& name : report.measures) heading.insert(heading.end(), {name, "95% interval"});
  Table table(heading, 'l' + std::string(heading.size(), 'r'));
  for (const MeasuredSystem& system : report.results) {
    std::vector<std::string> row = {system.name};
    for (const Measure& measure : system.measures)
      row.insert(row.end(), {figure(measure.value), interval_text(measure.low, measure.high)});
    table.add(std::move(row));
  }
  return table;
}

TitledTable lowest_tunes(const MeasureReport& report) {
  const MeasuredSystem& best =
      *std::ranges::max_element(report.results, {}, [](const MeasuredSystem& system) {
        const Measure& first = system.measures.front();
        return std::pair(std::ranges::none_of(first.tunes, [](double share) { return std::isnan(share); }),
                         first.value);
      });
  std::vector<std::size_t> tunes(report.titles.size());
  std::iota(tunes.begin(), tunes.end(), 0);
  std::erase_if(tunes, [&](std::size_t tune) { return std::isnan(best.measures.front().tunes[tune]); });
  std::ranges::stable_sort(tunes, {}, [&](std::size_t tune) { return best.measures.front().tunes[tune]; });
  tunes.resize(std::min<std::size_t>(tunes.size(), 5));
  Table table = table_of_measures(report, {"tune"});
  for (const std::size_t tune : tunes)
    table.add(with_figures({title_of(report.titles[tune])}, best, &Measure::tunes, tune));
  return {"Worst tunes of " + best.name, std::move(table)};
}

void add_fold_rows(const MeasureReport& report, const MeasuredSystem& system, Table& table) {
  for (std::size_t index = 0; index < system.measures.front().folds.size(); ++index) {
    table.add(with_figures(fold_cells(system.name, index, report.folds), system, &Measure::folds, index));
  }
}

/// One rectangle, as a spreadsheet wants it.
std::string measures_csv(const MeasureReport& report, bool per_fold) {
  std::vector<std::string> heading = {"system", "run", "fold"};
  heading.insert(heading.end(), report.measures.begin(), report.measures.end());
  for (const std::string& name : report.measures)
    heading.insert(heading.end(), {name + "_low", name + "_high"});
  Table table(heading);
  for (const MeasuredSystem& system : report.results) {
    std::vector<std::string> row = {system.name, "all", "all"};
    for (const Measure& measure : system.measures) row.push_back(figure(measure.value));
    for (const Measure& measure : system.measures)
      row.insert(row.end(), {figure(measure.low), figure(measure.high)});
    table.add(std::move(row));
    if (per_fold) add_fold_rows(report, system, table);
  }
  return table.csv();
}

}  // namespace

std::vector<TitledTable> report_tables(const MeasureReport& report, bool per_fold) {
  std::vector<TitledTable> tables = {
      {describe_folds(report.titles.size(), report.folds, report.seeds), measures_with_intervals(report)}};
  if (report.results.empty() || report.measures.empty()) return tables;
  if (!report.comparisons.empty()) {
    tables.push_back({significance_title, table_of_measures(report, {"system", "against"}, "p of ")});
    for (const MeasureComparison& pair : report.comparisons) {
      std::vector<std::string> row = {pair.a, pair.b};
      for (const double p : pair.p) row.push_back(figure(p, 5));
      tables.back().table.add(std::move(row));
    }
  }
  if (per_fold && report.folds > 0) {
    tables.push_back({"Each fold", table_of_measures(report, {"system", "run", "fold"})});
    for (const MeasuredSystem& system : report.results) add_fold_rows(report, system, tables.back().table);
  }
  tables.push_back(lowest_tunes(report));
  for (const MeasuredSystem& system : report.results)
    add_calibration_table(system.name, "right", system.calibration, system.calibration_error, tables);
  return tables;
}

std::string to_string(const MeasureReport& report, ReportFormat format, bool per_fold) {
  if (format == ReportFormat::json) return report_json(report);
  if (format == ReportFormat::csv) return measures_csv(report, per_fold);
  return tables_as_text(report_tables(report, per_fold), format);
}

}  // namespace jazzccg
