#include "corpus/formats/json/write.hpp"
#include "jazzccg/analysis_views.hpp"
#include "jazzccg/scores.hpp"
#include "render/data/json_objects.hpp"
#include "render/result_check.hpp"

namespace jazzccg {
namespace analysis_json {
namespace {

constexpr int decimals = 4;

void write_reading(JsonWriter& json, const ChordAnalysis& chord) {
  json.field("key", to_string(chord.key));
  json.field("numeral",
             chord.numeral.empty() ? std::nullopt : std::optional<std::string_view>(chord.numeral));
  json.field("function", chord.function ? std::optional(letter_of(*chord.function)) : std::nullopt);
  if (!chord.category.empty()) json.field("category", chord.category);
  if (chord.confidence) json.key("confidence").value(*chord.confidence, decimals);
  if (chord.distance) json.key("distance").value(*chord.distance, decimals);
  if (chord.resolves_to) json.field("resolves_to", *chord.resolves_to);
  if (chord.related_to) json.field("related_to", *chord.related_to);
  if (chord.substitute) json.field("substitute", true);
  if (chord.pivot) {
    json.key("pivot").begin_object();
    json.field("key", to_string(chord.pivot->key));
    json.field("numeral", chord.pivot->numeral);
    json.end_object();
  }
  if (const auto& attachment = chord.attachment) {
    json.field("head", attachment->head);
    json.key("head_probability").value(attachment->probability, decimals);
    if (attachment->head) json.field("dependence", to_string(attachment->dependence));
    json.field("level", attachment->level);
  }
  if (chord.scale) {
    json.key("scale").begin_object();
    json.field("name", to_string(*chord.scale));
    json.key("notes").begin_array();
    for (int i = 0; i < chord.scale->size; ++i) json.value(to_string(chord.scale->notes[i]));
    json.end_array();
    json.end_object();
  }
  if (!chord.explanation.empty()) json.field("explanation", chord.explanation);
}

/// An array of objects that each span some chords.
void write_spans(JsonWriter& json, const auto& spans, const auto& write_fields) {
  write_objects(json, spans, [&](const auto& span) {
    write_fields(span);
    json.field("first", span.first);
    json.field("last", span.last);
  });
}

void write_structure(JsonWriter& json, const Analysis& analysis) {
  write_spans(json.key("segments"), analysis.segments, [&](const Segment& segment) {
    json.field("key", to_string(segment.key));
    if (segment.mode) json.field("mode", to_string(*segment.mode));
    if (segment.change) json.field("change", to_string(*segment.change));
  });
  write_spans(json.key("patterns"), analysis.patterns, [&](const Pattern& pattern) {
    json.field("name", pattern.name);
    if (pattern.key) json.field("key", to_string(*pattern.key));
  });
  if (analysis.tree.empty()) return;
  write_spans(json.key("tree"), analysis.tree, [&](const TreeNode& node) {
    json.field("label", node.label);
    json.field("parent", node.parent);
    if (node.head) json.field("head", *node.head);
  });
}

void write_notes(JsonWriter& json, const Tune& tune, const std::vector<TaggedNote>& notes) {
  write_objects(json, notes, [&](const TaggedNote& note) {
    json.field("pitch", to_string(note.name) + std::to_string(note.octave));
    json.field("part", note.part);
    json.field("bar", note.bar);
    json.field("measure", measure_of(tune, note.bar));
    json.field("onset", note.onset);
    json.field("duration", note.duration);
    json.field("chord", note.chord);
    json.field("tag", to_string(note.kind));
    json.field("confidence", to_string(note.confidence));
  });
}

}  // namespace
}  // namespace analysis_json

std::string to_jsonl(const Tune& tune, const Analysis& analysis) {
  require_result_of(tune, analysis);
  std::string line;
  line.reserve(4096 + 512 * tune.chords.size());
  JsonWriter json(line);
  json.begin_object();
  write_tune_fields(json, tune);
  json.field("method", to_string(analysis.method));
  json.field("home_key", to_string(analysis.home_key));
  if (analysis.home_mode) json.field("home_mode", to_string(*analysis.home_mode));
  if (!analysis.home_keys.empty()) {
    write_objects(json.key("home_keys"), analysis.home_keys, [&](const LikelyKey& home) {
      json.field("key", to_string(home.key));
      json.key("probability").value(home.probability, analysis_json::decimals);
    });
  }
  if (analysis.distance) {
    json.key("distance").value(*analysis.distance, analysis_json::decimals);
  }
  json.key("chords").begin_array();
  for (std::size_t i = 0; i < tune.chords.size(); ++i) {
    json.begin_object();
    write_chord_fields(json, tune, i);
    analysis_json::write_reading(json, analysis.chords[i]);
    json.end_object();
  }
  json.end_array();
  analysis_json::write_structure(json, analysis);
  if (!analysis.notes.empty()) analysis_json::write_notes(json.key("notes"), tune, analysis.notes);
  write_values(json.key("relaxed"), analysis.relaxed);
  json.end_object();
  line += '\n';
  return line;
}

}  // namespace jazzccg
