#pragma once

#include <string>
#include <vector>

#include "jazzccg/labelled.hpp"
#include "render/text/table.hpp"

namespace jazzccg {

struct TitledTable {
  std::string title;
  Table table;
};

/// The main results first.
std::vector<TitledTable> report_tables(const Report& report, bool per_fold);
std::vector<TitledTable> report_tables(const MeasureReport& report, bool per_fold);

/// As plain text or markdown.
std::string tables_as_text(const std::vector<TitledTable>& tables, ReportFormat format);

// The parts that reports share.

inline constexpr const char* significance_title = "Significance, by stratified shuffling";
std::string interval_text(double low, double high);
/// The system, the run and the fold, for an index that counts folds run by run.
std::vector<std::string> fold_cells(const std::string& system, std::size_t index, int folds);
/// Adds nothing without bins.
void add_calibration_table(const std::string& system, const std::string& right,
                           const std::vector<CalibrationBin>& bins, std::optional<double> gap,
                           std::vector<TitledTable>& tables);

}  // namespace jazzccg
