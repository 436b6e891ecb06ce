// The Jazz Harmony Treebank: a list of tunes with parallel lists of chords, bars and beats.
#include "base/json/document.hpp"
#include "base/limits.hpp"
#include "corpus/form/beat_bars.hpp"
#include "corpus/format.hpp"
#include "corpus/formats/json/records.hpp"
#include "corpus/symbols.hpp"

namespace jazzccg {
namespace {

Chord jht_chord(std::string_view symbol) {
  auto chord = parse_chord(symbol);
  if (!chord) throw unknown_symbol(symbol);
  if (symbol.ends_with('^')) chord->quality.seventh = Seventh::none;
  return std::move(*chord);
}

Meter jht_meter(JsonValue object) {
  const auto meter = json_field(object, "meter");
  if (!meter) return {};
  return {json_integer(required_json_field(*meter, "numerator"), "numerator", 1, 128),
          json_integer(required_json_field(*meter, "denominator"), "denominator", 1, 128)};
}

void read_jht_tune(Excerpt excerpt, Tune& tune) {
  const JsonDocument document(excerpt);
  const JsonValue object = document.root();
  tune.title = json_text_field(object, "title");
  tune.composer = json_text_field(object, "composers");
  tune.key = parse_humdrum_key(json_text_field(object, "key"));
  const auto list = [&](std::string_view name) { return json_list(required_json_field(object, name), name); };
  const auto chords = list("chords"), measures = list("measures"), beats = list("beats");
  if (chords.size() > max_chords) throw too_many_chords();
  if (measures.size() != chords.size() || beats.size() != chords.size()) {
    throw Error(R"("chords", "measures" and "beats" differ in length)");
  }
  Chart chart(tune);
  chart.bar().meter = jht_meter(object);
  BeatBars bars(chart);
  auto measure = measures.begin(), beat = beats.begin();
  for (const JsonValue symbol : chords) {
    bars.go_to(json_integer(*measure++, "measures", chart.size() + 1, max_bars) - 1);
    bars.add(jht_chord(json_text(symbol, "chords")), json_number(*beat++, "beats") - 1);
  }
  bars.go_to(chart.size() + 1);
  chart.play();
}

bool recognises_jht(std::string_view head) {
  return (starts_json_array_of_objects(head) || starts_json_object(head)) && contains(head, "\"measures\"") &&
         contains(head, "\"beats\"") && !contains(head, "\"symbol\"");
}

}  // namespace

const Format jht_format{"jht", recognises_jht, cut_array_element, read_jht_tune};

}  // namespace jazzccg
