#include "cli/report.hpp"

#include "cli/log.hpp"
#include "jazzccg/pictures.hpp"

namespace jazzccg::cli {

void add_report_flags(Command& command) { command.writes({"text", "markdown", "csv", "json", "html"}); }

void write_report(const Report& report, const Options& options, bool per_fold, Output& output) {
  const std::map<std::string, ReportFormat> formats = {{"text", ReportFormat::text},
                                                       {"markdown", ReportFormat::markdown},
                                                       {"csv", ReportFormat::csv},
                                                       {"json", ReportFormat::json}};
  for (const std::string& warning : report.warnings) log::warning(warning);
  log::end_progress();
  output.write(options.format == "html" ? to_html(report)
                                        : to_string(report, formats.at(options.format), per_fold));
  output.commit();
}

}  // namespace jazzccg::cli
