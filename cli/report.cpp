#include "cli/report.hpp"

#include <map>

#include "cli/log.hpp"
#include "jazzccg/pictures.hpp"

namespace jazzccg::cli {

void add_report_flags(Command& command) { command.writes({"text", "markdown", "csv", "json", "html"}); }

namespace {

ReportFormat report_format(const Options& options) {
  const std::map<std::string, ReportFormat> formats = {{"text", ReportFormat::text},
                                                       {"markdown", ReportFormat::markdown},
                                                       {"csv", ReportFormat::csv},
                                                       {"json", ReportFormat::json}};
  return formats.at(options.format);
}

void write_in_any_format(const auto& report, const Options& options, bool per_fold, Output& output) {
  for (const std::string& warning : report.warnings) log::warning(warning);
  log::end_progress();
  output.write(options.format == "html" ? to_html(report)
                                        : to_string(report, report_format(options), per_fold));
  output.commit();
}

}  // namespace

void write_report(const ScoreReport& report, const Options& options, Output& output) {
  if (options.format == "html") throw UsageError("a report on scores is text, markdown, csv or json");
  output.write(to_string(report, report_format(options)));
  output.commit();
}

void write_report(const Report& report, const Options& options, bool per_fold, Output& output) {
  write_in_any_format(report, options, per_fold, output);
}

void write_report(const MeasureReport& report, const Options& options, bool per_fold, Output& output) {
  write_in_any_format(report, options, per_fold, output);
}

}  // namespace jazzccg::cli
