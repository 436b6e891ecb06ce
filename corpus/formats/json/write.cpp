#include "corpus/formats/json/write.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "jazzccg/scores.hpp"
#include "jazzccg/write.hpp"
#include "music/validate.hpp"

namespace jazzccg {
namespace {

void write_json_pair(JsonWriter& json, int first, int second) {
  json.begin_array();
  json.value(first);
  json.value(second);
  json.end_array();
}

/// The three quality fields in one piece, which is several times faster to write.
std::string_view quality_json(Quality quality) {
  static const auto pieces = [] {
    std::array<std::string, 64> all;
    for (std::size_t index = 0; index < all.size(); ++index) {
      all[index] = fmt::format(R"("third":"{}","fifth":"{}","seventh":"{}")", third_names[index / 16],
                               fifth_names[index / 4 % 4], seventh_names[index % 4]);
    }
    return all;
  }();
  return pieces[16 * static_cast<int>(quality.third) + 4 * static_cast<int>(quality.fifth) +
                static_cast<int>(quality.seventh)];
}

std::optional<int> pitch_number(std::optional<NoteName> note) {
  return note ? std::optional(note->pitch_class().number()) : std::nullopt;
}

/// Lists the bars that do not simply follow on from the one before, if there are any.
void write_bar_marks(JsonWriter& json, const Tune& tune) {
  bool opened = false;
  for (std::size_t index = 0; index < tune.bars.size(); ++index) {
    const Bar& bar = tune.bars[index];
    const bool new_meter = bar.meter != (index > 0 ? tune.bars[index - 1].meter : tune.meter);
    const bool jumps = bar.written != (index > 0 ? tune.bars[index - 1].written + 1 : 1);
    const bool irregular = bar.duration != bar.meter.quarters();
    if (!new_meter && !jumps && !irregular && bar.section.empty()) continue;
    if (!opened) json.key("bar_marks").begin_array();
    opened = true;
    json.begin_object();
    json.field("bar", index + 1);
    if (!bar.section.empty()) json.field("section", bar.section);
    if (jumps) json.field("written_bar", bar.written);
    if (new_meter) write_json_pair(json.key("meter"), bar.meter.beats, bar.meter.unit);
    if (irregular) json.field("duration", bar.duration);
    json.end_object();
  }
  if (opened) json.end_array();
}

}  // namespace

void write_tune_fields(JsonWriter& json, const Tune& tune) {
  json.field("title", tune.title);
  if (!tune.composer.empty()) json.field("composer", tune.composer);
  write_json_pair(json.key("meter"), tune.meter.beats, tune.meter.unit);
  json.field("key", tune.key ? std::optional(to_string(*tune.key)) : std::nullopt);
  if (tune.capo > 0) json.field("capo", tune.capo);
  json.field("timed", tune.timed);
  json.field("bars", tune.bars.size());
  write_bar_marks(json, tune);
  if (tune.warnings.empty()) return;
  json.key("warnings").begin_array();
  for (const std::string& warning : tune.warnings) json.value(warning);
  json.end_array();
}

void write_chord_fields(JsonWriter& json, const Tune& tune, std::size_t index) {
  const Chord& chord = tune.chords[index];
  json.field("symbol", chord.symbol);
  json.field("root", pitch_number(chord.root));
  json.field("bass", pitch_number(chord.bass));
  json.raw(quality_json(chord.quality));
  json.field("sixth", chord.quality.sixth);
  json.field("bar", chord.bar);
  const auto bar = static_cast<std::size_t>(chord.bar - 1);
  json.field("written_bar", bar < tune.bars.size() ? tune.bars[bar].written : chord.bar);
  if (tune.score) json.field("measure", measure_of(tune, chord.bar));
  json.field("onset", chord.onset);
  json.field("duration", chord.duration);
}

void write_annotation_fields(JsonWriter& json, const Tune& tune, std::size_t index) {
  if (index >= tune.annotation.size()) return;
  const Annotation& annotation = tune.annotation[index];
  json.field("schema", annotation.schema);
  if (annotation.unresolved) json.field("unresolved", true);
  if (annotation.closes + annotation.opens == 0) return;
  json.field("bracket", std::string(annotation.closes, ')').append(annotation.opens, '('));
}

std::string to_jsonl(const Tune& tune) {
  validate(tune);
  std::string line;
  line.reserve(4608 + 192 * tune.chords.size());
  JsonWriter json(line);
  json.begin_object();
  write_tune_fields(json, tune);
  if (tune.home_key) json.field("home_key", to_string(*tune.home_key));
  json.key("chords").begin_array();
  for (std::size_t index = 0; index < tune.chords.size(); ++index) {
    json.begin_object();
    write_chord_fields(json, tune, index);
    write_annotation_fields(json, tune, index);
    if (index < tune.heads.size())
      json.field("head", tune.heads[index] < 0 ? std::nullopt : std::optional(tune.heads[index]));
    if (index < tune.chord_keys.size() && tune.chord_keys[index])
      json.field("key", to_string(*tune.chord_keys[index]));
    json.end_object();
  }
  json.end_array();
  json.end_object();
  line += '\n';
  return line;
}

}  // namespace jazzccg
