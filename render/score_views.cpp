#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "corpus/json_writer.hpp"
#include "corpus/musicxml/annotate.hpp"
#include "corpus/score.hpp"
#include "jazzccg/scores.hpp"
#include "render/table.hpp"

namespace jazzccg {
namespace score_views {
namespace {

/// `G: I`, `f#: V7`: a numeral, after its key where that changes. A minor key has a small letter.
std::vector<std::string> labels_of(const Analysis& analysis) {
  std::vector<std::string> labels;
  labels.reserve(analysis.chords.size());
  for (const ChordAnalysis& chord : analysis.chords) labels.push_back(chord.numeral);
  for (const Segment& segment : analysis.segments) {
    std::string key = to_string(segment.key.tonic);
    if (segment.key.mode == Mode::minor) key[0] = static_cast<char>(key[0] - 'A' + 'a');
    labels[segment.first].insert(0, key + ": ");
  }
  return labels;
}

std::string_view name_of(ScoreWeights weights) { return weights == ScoreWeights::paper ? "paper" : "learnt"; }

std::string report_json(const ScoreReport& report) {
  std::string text;
  JsonWriter json(text);
  json.begin_object();
  json.field("scores", report.scores);
  json.field("rows", report.rows);
  json.field("folds", report.folds);
  json.key("results").begin_array();
  for (const ScoreAccuracy& result : report.results) {
    json.begin_object();
    json.field("method", to_string(Method::polyphonic));
    json.field("weights", name_of(result.weights));
    json.key("keys").value(result.keys, 2);
    json.key("roots").value(result.roots, 2);
    json.key("numerals").value(result.numerals, 2);
    json.field("chords", result.chords);
    json.end_object();
  }
  json.end_array();
  json.end_object();
  return text + '\n';
}

}  // namespace
}  // namespace score_views

std::string to_annotated_musicxml(const Tune& tune, const Analysis& analysis) {
  return with_labels(tune, score_views::labels_of(analysis));
}

std::string to_romantext(const Tune& tune, const Analysis& analysis) {
  if (analysis.method != Method::polyphonic)
    throw Error("RomanText needs the figured numerals that polyphonic finds in a score");
  std::string text = tune.composer.empty() ? "" : "Composer: " + printable(tune.composer) + '\n';
  text += fmt::format("Title: {}\nAnalyst: jazzccg, method polyphonic\n", printable(tune.title));
  const std::vector<std::string> labels = score_views::labels_of(analysis);
  int measure = 0;  // A pickup is measure 0, and a bar that a repeat sign splits is one measure.
  int open_measure = -1;
  std::size_t chord = 0;
  for (std::size_t index = 0; index < tune.bars.size(); ++index) {
    const Bar& bar = tune.bars[index];
    const double lead = lead_in(tune.bars, index);
    if (lead == 0) ++measure;
    if (index == 0 || bar.meter != tune.bars[index - 1].meter)
      text += fmt::format("\nTime Signature: {}/{}", bar.meter.beats, bar.meter.unit);
    for (; chord < labels.size() && tune.chords.at(chord).bar == static_cast<int>(index) + 1; ++chord) {
      if (std::exchange(open_measure, measure) != measure) text += fmt::format("\nm{}", measure);
      const double beat = 1 + (tune.chords[chord].onset - bar.onset + lead) / beat_length(bar.meter);
      if (beat > 1) text += fmt::format(" b{:g}", std::round(1000 * beat) / 1000);
      text += ' ' + labels[chord];
    }
  }
  return text + '\n';
}

std::string to_string(const ScoreReport& report, ReportFormat format) {
  if (format == ReportFormat::json) return score_views::report_json(report);
  Table table({"weights", "keys", "roots", "numerals", "chords", "chords per row"}, "lrrrrr");
  const auto figure = [](double value) { return fmt::format("{:.2f}", value); };
  for (const ScoreAccuracy& result : report.results) {
    table.add({std::string(score_views::name_of(result.weights)), figure(result.keys), figure(result.roots),
               figure(result.numerals), std::to_string(result.chords),
               figure(1.0 * result.chords / report.rows)});
  }
  if (format == ReportFormat::csv) return table.csv();
  return fmt::format("polyphonic: {} scores, {} rows{}\n\n{}", report.scores, report.rows,
                     report.folds > 0 ? fmt::format(", {}-fold cross-validation", report.folds) : "",
                     format == ReportFormat::markdown ? table.markdown() : table.text());
}

}  // namespace jazzccg
