#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "base/text/scan.hpp"
#include "corpus/formats/musicxml/annotate.hpp"
#include "jazzccg/scores.hpp"
#include "music/chords/tones.hpp"
#include "music/note_name.hpp"
#include "music/played_bars.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"
#include "music/transpose.hpp"
#include "render/result_check.hpp"
#include "render/text/table.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace score_labels {
namespace {

std::vector<std::string> numerals_of(const Analysis& analysis) {
  std::vector<std::string> numerals;
  numerals.reserve(analysis.chords.size());
  for (const ChordAnalysis& chord : analysis.chords) numerals.push_back(chord.numeral);
  return numerals;
}

/// `G: I`, `f#: V7`: a numeral, after its key where that changes. A minor key has a small letter.
std::vector<std::string> with_keys(std::vector<std::string> labels, const Analysis& analysis) {
  for (const Segment& segment : analysis.segments) {
    std::string key = to_string(segment.key.tonic);
    if (segment.key.mode == Mode::minor) key[0] = to_lower(key[0]);
    labels[segment.first].insert(0, key + ": ");
  }
  return labels;
}

/// RomanText takes a seventh from the key signature, but never a major one above a minor third.
/// Any other is written out, as in `IV7[b7]`.
std::string with_stated_seventh(std::string numeral, const Chord& chord, Key key) {
  const bool settled = contains(numeral, 'o') || numeral.find_first_of("GFt") != npos ||
                       numeral.find_first_of("IViv", numeral.find('/')) != npos;
  if (!chord.root || chord.quality.seventh == Seventh::none || settled) return numeral;
  const NoteName seventh = Degree{7, chord.quality.seventh == Seventh::major ? 0 : -1}.above(*chord.root);
  NoteName implied = in_signature(seventh, signature_of(key));
  if (chord.quality.third == Third::minor && implied == Degree{7}.above(*chord.root))
    implied = Degree{7, -1}.above(*chord.root);
  const int sharps = sharps_of(seventh) - sharps_of(implied);
  if (sharps == 0) return numeral;
  if (const auto mark = numeral.find("maj"); mark != npos) numeral.erase(mark, 3);
  return numeral + '[' + std::string(std::abs(sharps), sharps > 0 ? '#' : 'b') + "7]";
}

/// The metre that a bar of this length fills, in the unit of its own metre or a finer one.
Meter meter_filled_by(const Bar& bar) {
  for (const int finer : {1, 2, 4, 8, 16, 3, 6, 12, 24}) {
    const int unit = bar.meter.unit * finer;
    if (const double beats = bar.duration * unit / 4; is_whole(beats) && beats > 0.5)
      return {static_cast<int>(std::lround(beats)), unit};
  }
  return {std::max(1, static_cast<int>(std::lround(bar.duration * 32))), 128};
}

/// Writes the lines of the measures. A pickup is measure 0, and a bar that a repeat sign splits is one
/// measure.
class RomanTextMeasures {
 public:
  void start(Meter meter, bool is_pickup) {
    measure_ += is_pickup ? 0 : 1;
    is_open_ = false;
    if (std::exchange(meter_, meter) == meter) return;
    // Without `slow`, 3/8 has one beat.
    text_ += fmt::format("\nTime Signature: {}{}/{}", meter.beats == 3 && meter.unit >= 8 ? "slow " : "",
                         meter.beats, meter.unit);
    awaits_line_ = true;
  }

  void add(double quarters, std::string_view label) {
    if (!std::exchange(is_open_, true)) text_ += fmt::format("\nm{}", measure_);
    const double beat = 1 + quarters / beat_length(meter_);
    // Readers know thirds and sixths by three decimals.
    if (beat > 1)
      text_ += fmt::format(" b{:.10g}", is_whole(6 * beat) ? std::round(1000 * beat) / 1000 : beat);
    text_.append(" ").append(label);
    awaits_line_ = false;
  }

  /// A time signature acts from the next measure that is written.
  bool awaits_line() const { return awaits_line_; }
  const std::string& text() const { return text_; }

 private:
  std::string text_;
  Meter meter_{0, 1};
  int measure_ = 0;
  bool is_open_ = false;
  bool awaits_line_ = false;
};

}  // namespace
}  // namespace score_labels

std::string to_annotated_musicxml(const Tune& tune, const Analysis& analysis) {
  require_result_of(tune, analysis);
  return with_labels(tune, score_labels::with_keys(score_labels::numerals_of(analysis), analysis));
}

std::string to_romantext(const Tune& tune, const Analysis& analysis) {
  require_result_of(tune, analysis);
  if (analysis.method != Method::polyphonic)
    throw Error("RomanText needs the figured numerals that polyphonic finds in a score");
  std::string text = tune.composer.empty() ? "" : "Composer: " + printable(tune.composer) + '\n';
  text += fmt::format("Title: {}\nAnalyst: jazzccg, method polyphonic\n", printable(title_of(tune.title)));
  std::vector<std::string> numerals = score_labels::numerals_of(analysis);
  for (std::size_t index = 0; index < numerals.size(); ++index)
    numerals[index] =
        score_labels::with_stated_seventh(numerals[index], tune.chords[index], analysis.chords[index].key);
  const std::vector<std::string> labels = score_labels::with_keys(numerals, analysis);
  const std::vector<PlayedBar> bars = played_bars(tune);
  score_labels::RomanTextMeasures measures;
  std::size_t next = 0;
  bool completes = false;  // This bar is the second part of a split one.
  for (std::size_t index = 0; index < bars.size(); ++index) {
    const Bar& bar = bars[index].bar;
    const double lead = index == 0 || completes ? lead_in(tune.bars, index) : 0;
    const bool last = index + 1 == bars.size();
    const bool splits =
        lead == 0 && !last && lead_in(tune.bars, index + 1) > 0 && !bars[index + 1].changes_meter;
    const bool fits = lead > 0 || splits || (last && bar.duration < bar.meter.quarters());
    if (!completes) measures.start(fits ? bar.meter : score_labels::meter_filled_by(bar), lead > 0);
    const auto& chords = bars[index].chords;
    const bool opens_with_rest = index == 0 && (chords.empty() || chords[0].onset > time_tolerance);
    if (opens_with_rest || (chords.empty() && measures.awaits_line()))
      measures.add(lead, next == 0 ? "NC" : numerals[next - 1]);
    for (const Chord& chord : chords) measures.add(chord.onset - bar.onset + lead, labels[next++]);
    completes = splits;
  }
  return text + measures.text() + '\n';
}

}  // namespace jazzccg
