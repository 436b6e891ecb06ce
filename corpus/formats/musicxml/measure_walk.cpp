#include "corpus/formats/musicxml/measure_walk.hpp"
#include "music/meter.hpp"

#include <cmath>

#include "corpus/formats/musicxml/document.hpp"
#include "music/timeline.hpp"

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

std::optional<Key> key_of_signature(pugi::xml_node key) {
  const int fifths = child_integer(key, "fifths", 100);
  if (std::abs(fifths) > 11) return {};
  const std::string_view mode = child_text(key, "mode");
  if (mode == "minor" || mode == "aeolian") return Key{{fifths + 3}, Mode::minor};
  return Key{{fifths}, mode == "major" || mode == "ionian" ? Mode::major : Mode::unknown};
}

}  // namespace

double MeasureWalk::quarters_in(pugi::xml_node parent, const char* name) const {
  const double quarters = parse_number(child_text(parent, name)).value_or(0) / attributes_.divisions;
  return std::clamp(quarters, -1e6, 1e6);
}

void MeasureWalk::read_attributes(pugi::xml_node attributes) {
  if (const auto divisions = parse_number(child_text(attributes, "divisions")); divisions > 0) {
    attributes_.divisions = *divisions;
  }
  attributes_.meter = meter_of_time(attributes.child("time")).value_or(attributes_.meter);
  if (const auto key = key_of_signature(attributes.child("key"))) attributes_.key = key;
  attributes_.transposition =
      child_integer(attributes.child("transpose"), "chromatic", attributes_.transposition);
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
