#include "cli/report.hpp"

#include "cli/log.hpp"
#include "jazzccg/names.hpp"

namespace jazzccg::cli {

void add_report_flags(Command& command) { command.writes({"text", "markdown", "csv", "json", "html"}); }

void write_report(const AnyReport& report, const Options& options, bool per_fold, Output& output) {
  const std::optional<std::string> text =
      options.format == "html" ? page_of(report)
                               : to_string(report, named<ReportFormat>(options.format), per_fold);
  if (!text) throw UsageError("a report on scores is text, markdown, csv or json");
  for (const std::string& warning : warnings_of(report)) log::warning(warning);
  log::end_progress();
  output.write(*text);
  output.commit();
}

}  // namespace jazzccg::cli
