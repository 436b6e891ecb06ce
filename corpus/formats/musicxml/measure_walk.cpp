#include "corpus/formats/musicxml/measure_walk.hpp"

#include <cmath>

#include "corpus/formats/musicxml/document.hpp"
#include "music/meter.hpp"
#include "music/timeline.hpp"
#include "music/transpose.hpp"

namespace jazzccg {
namespace {

/// Several pairs, as in 3/8 + 2/4, are counted in the smallest unit.
std::optional<Meter> meter_of_time(pugi::xml_node time) {
  double wholes = 0;
  int unit = 0;
  for (const pugi::xml_node beats : time.children("beats")) {
    std::string text(trim(beats.child_value()).substr(0, 40));
    std::erase(text, ' ');
    const auto part = parse_meter(text + "/" + beats.next_sibling("beat-type").child_value());
    if (!part) return {};
    wholes += part->quarters() / 4;
    unit = std::max(unit, part->unit);
  }
  return checked_meter(std::round(wholes * unit), unit);
}

ToSounding sounding_of(pugi::xml_node transpose) {
  const int chromatic = child_integer(transpose, "chromatic");
  const int fifths = 7 * chromatic - 12 * child_integer(transpose, "diatonic", 1000);
  const bool spelled = std::abs(fifths) <= 12;
  return {spelled ? fifths : Transposition::by_semitones(chromatic, 0).fifths,
          chromatic + 12 * child_integer(transpose, "octave-change")};
}

}  // namespace

Key key_of_signature(int fifths, std::string_view mode) {
  // Their tonics lie on the line of fifths, from one below the major key's.
  constexpr std::string_view modes[] = {"lydian",  "ionian",   "mixolydian", "dorian",
                                        "aeolian", "phrygian", "locrian"};
  mode = mode == "major" ? "ionian" : mode.ends_with("minor") ? "aeolian" : mode;
  const auto* found = std::ranges::find(modes, mode);
  if (found == std::end(modes)) return {{fifths}, Mode::unknown};
  return {{fifths + static_cast<int>(found - modes) - 1},
          parse_key("C " + std::string(mode)).value_or(Key{}).mode};
}

ToSounding PartAttributes::to_sounding(pugi::xml_node element) const {
  if (transpositions.empty()) return {};
  auto found = transpositions.find(child_integer(element, "staff", 1));
  if (found == transpositions.end()) found = transpositions.find(0);
  return found == transpositions.end() ? ToSounding{} : found->second;
}

double MeasureWalk::quarters_in(pugi::xml_node parent, const char* name) const {
  const double quarters = parse_number(child_text(parent, name)).value_or(0) / attributes_.divisions;
  return std::clamp(quarters, -1e6, 1e6);
}

void MeasureWalk::read_attributes(pugi::xml_node attributes) {
  if (const auto divisions = parse_number(child_text(attributes, "divisions")); divisions > 0) {
    attributes_.divisions = *divisions;
  }
  attributes_.meter = meter_of_time(attributes.child("time")).value_or(attributes_.meter);
  if (const int fifths = child_integer(attributes.child("key"), "fifths", 100); std::abs(fifths) <= 11) {
    attributes_.key = key_of_signature(fifths, child_text(attributes.child("key"), "mode"));
    attributes_.signature = fifths;
  }
  for (const pugi::xml_node transpose : attributes.children("transpose")) {
    const int staff = std::clamp(transpose.attribute("number").as_int(), 0, 100);
    if (staff == 0) attributes_.transpositions.clear();
    attributes_.transpositions[staff] = sounding_of(transpose);
  }
  for (const pugi::xml_node style : attributes.children("measure-style")) {
    for (const pugi::xml_node repeat : style.children("measure-repeat")) {
      const bool stops = repeat.attribute("type").value() == std::string_view("stop");
      attributes_.measure_repeat = stops ? 0 : parse_count(repeat.child_value()).value_or(1);
    }
  }
}

double MeasureWalk::walk(pugi::xml_node measure, const std::function<void(const TimedElement&)>& visit) {
  double cursor = 0;
  double furthest = 0;
  double last_note = 0;
  for (const pugi::xml_node child : measure.children()) {
    const std::string_view name = child.name();
    TimedElement element{child, cursor};
    if (name == "note" || name == "forward") {
      element.duration = child.child("grace") ? 0 : std::max(0.0, quarters_in(child, "duration"));
      if (child.child("chord")) {
        element.onset = last_note;
      } else {
        last_note = cursor;
        cursor = snapped(cursor + element.duration);
      }
    } else if (name == "backup") {
      cursor = std::max(0.0, snapped(cursor - quarters_in(child, "duration")));
    } else if (name == "attributes") {
      read_attributes(child);
    } else {
      element.onset = snapped(cursor + quarters_in(child, "offset"));
    }
    furthest = std::max(furthest, cursor);
    visit(element);
  }
  return furthest;
}

}  // namespace jazzccg
