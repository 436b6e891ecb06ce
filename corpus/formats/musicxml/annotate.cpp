#include "corpus/formats/musicxml/annotate.hpp"

#include <fmt/core.h>

#include <sstream>

#include "corpus/formats/musicxml/measure_walk.hpp"
#include "corpus/formats/musicxml/notes.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

/// A note or rest before which a label can stand.
struct Anchor {
  double onset = 0;
  int staff = 1;
  std::size_t byte = 0;
  double divisions = 1;
};

/// By onset, and then from the top staff down.
std::vector<Anchor> anchors_of(const ScoreDocument::Part& part, const std::vector<Bar>& bars) {
  if (part.size() > bars.size()) throw Error("the tune has fewer bars than the score that it was read from");
  std::vector<Anchor> anchors;
  MeasureWalk walk;
  for (std::size_t index = 0; index < part.size(); ++index) {
    walk.walk(part[index], [&](const TimedElement& element) {
      if (!is_note(element.node) || element.duration <= 0 || element.node.child("chord")) return;
      anchors.push_back({snapped(bars[index].onset + element.onset), child_integer(element.node, "staff", 1),
                         static_cast<std::size_t>(element.node.offset_debug() - 1),
                         walk.attributes().divisions});
    });
  }
  std::ranges::stable_sort(anchors, {},
                           [](const Anchor& anchor) { return std::pair(anchor.onset, anchor.staff); });
  return anchors;
}

std::string direction_xml(const std::string& label, double offset, int staff) {
  pugi::xml_document fragment;
  pugi::xml_node direction = fragment.append_child("direction");
  direction.append_attribute("placement") = "below";
  direction.append_child("direction-type").append_child("words").text() = label.c_str();
  if (std::abs(offset) > time_tolerance)
    direction.append_child("offset").text() = fmt::format("{:.10g}", offset).c_str();
  direction.append_child("staff").text() = staff;
  std::ostringstream text;
  direction.print(text, "", pugi::format_raw);
  return text.str();
}

/// The text has been decoded, so its declaration must not name the file's old encoding.
void declare_utf8(std::string& xml) {
  const std::size_t start = xml.find('<');
  if (xml.compare(start, 6, "<?xml ") != 0) return;
  const std::size_t attribute = xml.substr(0, xml.find("?>")).find("encoding");
  if (attribute == npos) return;
  const std::size_t name = xml.find_first_of("\"'", attribute) + 1;
  const std::size_t size = xml.find_first_of("\"'", name) - name;
  if (folded(xml.substr(name, size)) != "utf-8") xml.replace(name, size, "UTF-8");
}

}  // namespace

std::string with_labels(const Tune& tune, std::span<const std::string> labels) {
  if (!tune.score || !tune.score->source)
    throw Error(
        "only a score of notes, as it was read, can be written back with numerals; if a MusicXML file has "
        "chord symbols too, read it as musicxml-notes");
  const std::string& source = *tune.score->source;
  const ScoreDocument document(Excerpt{source});
  std::vector<Anchor> anchors;
  for (auto part = document.parts().rbegin(); anchors.empty() && part != document.parts().rend(); ++part)
    anchors = anchors_of(*part, tune.bars);
  if (anchors.empty())
    throw Error("no numeral can be placed, since every note is marked <chord/> or takes no time");
  const int lowest_staff = std::ranges::max(anchors, {}, &Anchor::staff).staff;

  std::vector<std::pair<std::size_t, std::string>> insertions;
  for (std::size_t index = 0; index < labels.size(); ++index) {
    const double onset = tune.chords[index].onset;
    const auto after = std::ranges::upper_bound(anchors, onset + time_tolerance, {}, &Anchor::onset);
    const Anchor& anchor = after == anchors.begin() ? *after : after[-1];
    insertions.emplace_back(
        anchor.byte,
        direction_xml(labels[index], snapped((onset - anchor.onset) * anchor.divisions), lowest_staff));
  }
  std::ranges::stable_sort(insertions, {}, [](const auto& insertion) { return insertion.first; });

  std::string xml;
  std::size_t copied = 0;
  for (const auto& [byte, direction] : insertions) {
    xml.append(source, copied, byte - copied).append(direction);
    copied = byte;
  }
  xml.append(source, copied);
  declare_utf8(xml);
  return without_forbidden_characters(std::move(xml));
}

}  // namespace jazzccg
