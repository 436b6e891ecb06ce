// Writes one staff of rests under the chord symbols, with repeats played out.
#include "jazzccg/write.hpp"

#include <cmath>
#include <sstream>

#include "base/text/decoder.hpp"
#include "base/text/scan.hpp"
#include "corpus/formats/musicxml/document.hpp"
#include "corpus/formats/musicxml/harmony.hpp"
#include "music/played_bars.hpp"
#include "music/transpose.hpp"

namespace jazzccg {
namespace {

/// XML has no way to write most control characters.
void set_user_text(pugi::xml_node element, std::string_view text) {
  element.text() = decode_text(without_controls(text)).c_str();
}

/// The fewest divisions of a quarter note that hold every time of the tune, as far as that is sensible.
long long divisions_for(const std::vector<PlayedBar>& bars) {
  long long divisions = 1;
  const auto make_room_for = [&](double quarters) {
    if (divisions > 1'000'000'000) return;  // Finer than anyone can hear.
    int factor = 1;
    while (factor < 1024 && !is_whole(quarters * static_cast<double>(divisions * factor))) ++factor;
    divisions *= factor;
  };
  for (const PlayedBar& played : bars) {
    make_room_for(played.length);
    for (const Chord& chord : played.chords) make_room_for(chord.onset - played.bar.onset);
  }
  return divisions;
}

void append_score_header(pugi::xml_node score, const Tune& tune) {
  score.append_attribute("version") = "4.0";
  set_user_text(score.append_child("work").append_child("work-title"), tune.title);
  if (!tune.composer.empty()) {
    pugi::xml_node creator = score.append_child("identification").append_child("creator");
    creator.append_attribute("type") = "composer";
    set_user_text(creator, tune.composer);
  }
  pugi::xml_node part = score.append_child("part-list").append_child("score-part");
  part.append_attribute("id") = "P1";
  part.append_child("part-name").text() = "Chords";
}

void append_time(pugi::xml_node attributes, Meter meter) {
  pugi::xml_node time = attributes.append_child("time");
  time.append_child("beats").text() = meter.beats;
  time.append_child("beat-type").text() = meter.unit;
}

void append_first_attributes(pugi::xml_node attributes, const Tune& tune, long long divisions) {
  attributes.append_child("divisions").text() = divisions;
  if (tune.key) {
    pugi::xml_node key = attributes.append_child("key");
    key.append_child("fifths").text() = signature_of(*tune.key);
    if (tune.key->mode != Mode::unknown)
      key.append_child("mode").text() = tune.key->mode == Mode::minor ? "minor" : "major";
  }
  append_time(attributes, tune.bars[0].meter);
  pugi::xml_node clef = attributes.append_child("clef");
  clef.append_child("sign").text() = "G";
  clef.append_child("line").text() = 2;
}

/// Uses printable note values as far as they go; what is left of a tuplet is a hidden rest.
void append_rests(pugi::xml_node measure, long long units, long long divisions) {
  constexpr const char* types[] = {"whole", "half", "quarter", "eighth", "16th"};
  for (int halvings = 0; halvings < 5 && 4 * divisions % (1 << halvings) == 0; ++halvings) {
    const long long length = 4 * divisions >> halvings;
    for (int count = 0; units >= length && count < 8; units -= length, ++count) {
      pugi::xml_node note = measure.append_child("note");
      note.append_child("rest");
      note.append_child("duration").text() = length;
      note.append_child("type").text() = types[halvings];
    }
  }
  if (units <= 0) return;
  pugi::xml_node hidden = measure.append_child("note");
  hidden.append_attribute("print-object") = "no";
  hidden.append_child("rest");
  hidden.append_child("duration").text() = units;
}

void append_music(pugi::xml_node measure, const PlayedBar& played, long long divisions) {
  if (!played.bar.section.empty()) {
    pugi::xml_node direction = measure.append_child("direction");
    direction.append_attribute("placement") = "above";
    set_user_text(direction.append_child("direction-type").append_child("rehearsal"), played.bar.section);
  }
  long long cursor = 0;
  const auto rest_until = [&](double quarters) {
    const long long target = std::llround(quarters * static_cast<double>(divisions));
    append_rests(measure, target - cursor, divisions);
    cursor = target;
  };
  for (const Chord& chord : played.chords) {
    rest_until(chord.onset - played.bar.onset);
    append_harmony(measure, chord);
  }
  rest_until(played.length);
}

}  // namespace

std::string to_musicxml(const Tune& tune) {
  const std::vector<PlayedBar> bars = played_bars(tune);
  const long long divisions = divisions_for(bars);
  pugi::xml_document document;
  pugi::xml_node score = document.append_child("score-partwise");
  append_score_header(score, tune);
  pugi::xml_node part = score.append_child("part");
  part.append_attribute("id") = "P1";
  int number = 0;
  for (const PlayedBar& played : bars) {
    pugi::xml_node measure = part.append_child("measure");
    measure.append_attribute("number") = ++number;
    if (played.length < played.bar.meter.quarters()) measure.append_attribute("implicit") = "yes";
    if (number == 1) append_first_attributes(measure.append_child("attributes"), tune, divisions);
    if (played.changes_meter) append_time(measure.append_child("attributes"), played.bar.meter);
    append_music(measure, played, divisions);
  }
  part.last_child().append_child("barline").append_child("bar-style").text() = "light-heavy";
  std::ostringstream xml;
  xml << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  document.save(xml, "  ", pugi::format_default | pugi::format_no_declaration);
  return without_forbidden_characters(std::move(xml).str());
}

}  // namespace jazzccg
