#include <fmt/format.h>

#include "jazzccg/analysis_views.hpp"
#include "jazzccg/scores.hpp"
#include "render/result_check.hpp"
#include "render/text/table.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace analysis_csv {
namespace {

std::string cell(const std::optional<int>& index) { return index ? std::to_string(*index) : ""; }
std::string cell(const std::optional<double>& number) { return number ? fmt::format("{:.4g}", *number) : ""; }

std::string cell(const std::optional<Modality>& mode) { return mode ? std::string(to_string(*mode)) : ""; }

/// For each chord, the names of the patterns that it is part of.
std::vector<std::string> pattern_cells(const Analysis& analysis) {
  std::vector<std::string> cells(analysis.chords.size());
  for (const Pattern& pattern : analysis.patterns) {
    for (int i = pattern.first; i <= pattern.last; ++i)
      cells[i].append(cells[i].empty() ? "" : "; ").append(pattern.name);
  }
  return cells;
}

}  // namespace
}  // namespace analysis_csv

std::string analysis_csv_header() {
  return csv_row({"title",         "method",    "home_key",    "chord",      "bar",        "onset",
                  "duration",      "symbol",    "key",         "numeral",    "function",   "category",
                  "confidence",    "distance",  "resolves_to", "related_to", "key_change", "pivot_key",
                  "pivot_numeral", "patterns",  "explanation", "relaxed",    "head",       "head_probability",
                  "level",         "home_mode", "mode",        "measure",    "scale",      "scale_notes"});
}

std::string to_csv(const Tune& tune, const Analysis& analysis) {
  require_result_of(tune, analysis);
  using analysis_csv::cell;
  const std::vector<std::string> patterns = analysis_csv::pattern_cells(analysis);
  std::string rows;
  for (const Segment& segment : analysis.segments) {
    for (int i = segment.first; i <= segment.last; ++i) {
      const Chord& chord = tune.chords[i];
      const ChordAnalysis& reading = analysis.chords[i];
      rows += csv_row({tune.title,
                       std::string(to_string(analysis.method)),
                       to_string(analysis.home_key),
                       std::to_string(i),
                       std::to_string(chord.bar),
                       fmt::to_string(chord.onset),
                       fmt::to_string(chord.duration),
                       chord.symbol,
                       to_string(reading.key),
                       reading.numeral,
                       reading.function ? std::string(1, letter_of(*reading.function)) : "",
                       reading.category,
                       cell(reading.confidence),
                       cell(reading.distance),
                       cell(reading.resolves_to),
                       cell(reading.related_to),
                       i == segment.first && segment.change ? std::string(to_string(*segment.change)) : "",
                       reading.pivot ? to_string(reading.pivot->key) : "",
                       reading.pivot ? reading.pivot->numeral : "",
                       patterns[i],
                       reading.explanation,
                       i == 0 ? fmt::to_string(fmt::join(analysis.relaxed, "; ")) : "",
                       reading.attachment ? cell(reading.attachment->head) : "",
                       reading.attachment ? cell(std::optional(reading.attachment->probability)) : "",
                       reading.attachment ? std::to_string(reading.attachment->level) : "",
                       cell(analysis.home_mode),
                       cell(segment.mode),
                       std::to_string(measure_of(tune, chord.bar)),
                       reading.scale ? to_string(*reading.scale) : "",
                       reading.scale ? notes_in_words(*reading.scale) : ""});
    }
  }
  return rows;
}

}  // namespace jazzccg
