#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "corpus/formats/musicxml/annotate.hpp"
#include "jazzccg/scores.hpp"
#include "music/played_bars.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"
#include "render/result_check.hpp"
#include "render/text/table.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace score_labels {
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

}  // namespace
}  // namespace score_labels

std::string to_annotated_musicxml(const Tune& tune, const Analysis& analysis) {
  require_result_of(tune, analysis);
  return with_labels(tune, score_labels::labels_of(analysis));
}

std::string to_romantext(const Tune& tune, const Analysis& analysis) {
  require_result_of(tune, analysis);
  if (analysis.method != Method::polyphonic)
    throw Error("RomanText needs the figured numerals that polyphonic finds in a score");
  std::string text = tune.composer.empty() ? "" : "Composer: " + printable(tune.composer) + '\n';
  text += fmt::format("Title: {}\nAnalyst: jazzccg, method polyphonic\n", printable(title_of(tune.title)));
  const std::vector<std::string> labels = score_labels::labels_of(analysis);
  int measure = 0;  // A pickup is measure 0, and a bar that a repeat sign splits is one measure.
  int open_measure = -1;
  auto label = labels.begin();
  const std::vector<PlayedBar> bars = played_bars(tune);
  for (std::size_t index = 0; index < bars.size(); ++index) {
    const Bar& bar = bars[index].bar;
    const double lead = lead_in(tune.bars, index);
    if (lead == 0) ++measure;
    if (index == 0 || bars[index].changes_meter)
      text += fmt::format("\nTime Signature: {}/{}", bar.meter.beats, bar.meter.unit);
    for (const Chord& chord : bars[index].chords) {
      if (std::exchange(open_measure, measure) != measure) text += fmt::format("\nm{}", measure);
      const double beat = 1 + (chord.onset - bar.onset + lead) / beat_length(bar.meter);
      if (beat > 1) text += fmt::format(" b{:g}", std::round(1000 * beat) / 1000);
      text += ' ' + *label++;
    }
  }
  return text + '\n';
}

}  // namespace jazzccg
