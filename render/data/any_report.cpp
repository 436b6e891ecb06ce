#include "jazzccg/any_data.hpp"
#include "jazzccg/pictures.hpp"

namespace jazzccg {

std::vector<std::string> warnings_of(const AnyReport& report) {
  if (const auto* parses = std::get_if<Report>(&report)) return parses->warnings;
  if (const auto* measures = std::get_if<MeasureReport>(&report)) return measures->warnings;
  return {};
}

std::string to_string(const AnyReport& report, ReportFormat format, bool per_fold) {
  if (const auto* parses = std::get_if<Report>(&report)) return to_string(*parses, format, per_fold);
  if (const auto* measures = std::get_if<MeasureReport>(&report))
    return to_string(*measures, format, per_fold);
  return to_string(std::get<ScoreReport>(report), format);
}

std::optional<std::string> page_of(const AnyReport& report) {
  if (const auto* parses = std::get_if<Report>(&report)) return to_html(*parses);
  if (const auto* measures = std::get_if<MeasureReport>(&report)) return to_html(*measures);
  return {};
}

}  // namespace jazzccg
