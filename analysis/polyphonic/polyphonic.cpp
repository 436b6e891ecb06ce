#include "analysis/polyphonic/polyphonic.hpp"

#include <fmt/core.h>

#include "analysis/outline.hpp"
#include "analysis/polyphonic/inversions.hpp"
#include "analysis/polyphonic/layers.hpp"
#include "analysis/polyphonic/learnt_path.hpp"
#include "analysis/polyphonic/paper_path.hpp"
#include "analysis/polyphonic/pop/lead_sheet.hpp"
#include "analysis/polyphonic/spans.hpp"
#include "models/parts.hpp"
#include "music/chords/symbol.hpp"
#include "music/modality.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"
#include "music/validate.hpp"

namespace jazzccg {
namespace polyphonic {
namespace {

Chord chord_of(const Span& span) {
  const Sonority sonority = span.node.chord;
  Chord chord{.root = NoteName{sonority.root}, .quality = sonority.info().quality, .onset = span.onset};
  if (span.bass != ChordMember::root) chord.bass = NoteName{sonority.tone(static_cast<int>(span.bass))};
  chord.symbol = plain_symbol(*chord.root, chord.quality, chord.bass);
  return chord;
}

void set_functions(std::vector<Span>& spans) {
  std::vector<KeyedChord> nodes(spans.size());
  std::ranges::transform(spans, nodes.begin(), &Span::node);
  nodes = with_functions(nodes);
  for (std::size_t index = 0; index < spans.size(); ++index) spans[index].node = nodes[index];
}

std::vector<Span> learnt_spans(const Texture& texture, std::span<const float> learnt) {
  const bool knows_textures = learnt.size() == weights::table_size;
  const std::vector<Figuration> figures = knows_textures ? figuration_of(texture) : std::vector<Figuration>();
  const std::vector<Layer> layers = layers_of(texture, figures, learnt);
  const std::vector<KeyedChord> path = best_learnt_path(layers, learnt);
  std::vector<ChordMember> basses;
  if (knows_textures) basses = best_inversions(layers, bass_choices(texture, figures, path), learnt);
  std::vector<Span> spans = merge_windows(texture, path, basses);
  set_functions(spans);
  return spans;
}

std::vector<ChordAnalysis> readings_of(std::span<const Span> spans) {
  std::vector<ChordAnalysis> readings(spans.size());
  std::optional<Sonority> next;
  for (std::size_t index = spans.size(); index-- > 0;) {
    const Span& span = spans[index];
    if (index + 1 < spans.size() && spans[index + 1].node.chord.root != span.node.chord.root)
      next = spans[index + 1].node.chord;
    const std::optional<int> target = applied_target(span.node, next);
    ChordAnalysis& reading = readings[index];
    reading = {writable(span.node.key), figured_numeral(span, target), span.node.function};
    if (span.node.chord.is_augmented_sixth()) {
      reading.category = "augmented sixth";
    } else if (target) {
      reading.category = span.node.chord.is_diminished() ? "applied leading-tone chord" : "applied dominant";
      reading.function = Function::dominant;
    }
  }
  return readings;
}

/// Names the non-harmonic tones of each chord, up to a few.
void explain_by_notes(Analysis& analysis) {
  constexpr std::size_t longest = 60;
  for (const TaggedNote& note : analysis.notes) {
    if (note.kind == NoteKind::chord_tone) continue;
    ChordAnalysis& chord = analysis.chords[note.chord];
    const std::string remark = fmt::format("{} {}", to_string(note.kind), to_string(note.name));
    std::string& text = chord.explanation;
    if (text.empty()) text = chord.category;
    if (text.find(remark) != std::string::npos || text.ends_with("...")) continue;
    text.append(text.empty() ? "" : ", ").append(text.size() < longest ? remark : "...");
  }
}

void add_segments(const Tune& tune, Analysis& analysis) {
  analysis.segments = analysis::segments_of(analysis.chords);
  const auto length_of = [&](const Segment& segment) {
    return tune.chords[segment.last].onset + tune.chords[segment.last].duration -
           tune.chords[segment.first].onset;
  };
  const double length = end_of_bars(tune);
  analysis.home_key = analysis::prevailing_key(analysis.segments, length_of, 0.15 * length, 0.3 * length);
  analysis::classify_key_changes(
      analysis.segments, analysis.segments.front().key,
      [&](const Segment& segment) { return length_of(segment) > tune.meter.quarters(); });
}

}  // namespace

Tune harmonised(Tune tune, std::span<const float> learnt) {
  const Texture texture(tune);
  std::vector<Span> spans =
      learnt.empty() ? merge_windows(texture, best_paper_path(texture), {}) : learnt_spans(texture, learnt);
  tune.chords.resize(spans.size());
  std::ranges::transform(spans, tune.chords.begin(), chord_of);
  settle_chords(tune, end_of_bars(tune));

  Analysis analysis{
      .method = Method::polyphonic, .chords = readings_of(spans), .notes = settle_notes(texture, spans)};
  explain_by_notes(analysis);
  add_segments(tune, analysis);
  const auto score = std::make_shared<Score>(*tune.score);
  score->analysis = std::make_shared<Analysis>(std::move(analysis));
  tune.score = score;
  return tune;
}

std::span<const float> weights_of(const Model& model) {
  const ModelData& data = parts_of(model).data();
  if (data.tables.contains(weights::table_name)) return data.table(weights::table_name, weights::table_size);
  return data.table(weights::table_name_in_release_1, weights::of.size_in_release_1);
}

}  // namespace polyphonic

Tune with_chords(Tune tune, const Model& model, ScoreWeights weights, std::optional<ScoreStyle> style) {
  if (!tune.score) return tune;
  validate(tune);
  const bool is_pop = style ? style == ScoreStyle::pop : tune.score->from_midi;
  if (is_pop && weights == ScoreWeights::learnt)
    return polyphonic::pop::lead_sheet(std::move(tune), polyphonic::pop::weights_of(model));
  return polyphonic::harmonised(std::move(tune), weights == ScoreWeights::paper
                                                     ? std::span<const float>()
                                                     : polyphonic::weights_of(model));
}

}  // namespace jazzccg
