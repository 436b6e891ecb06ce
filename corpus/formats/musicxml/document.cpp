#include "corpus/formats/musicxml/document.hpp"

#include <cmath>
#include <map>

#include "base/limits.hpp"
#include "base/text/decoder.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg {
namespace {

/// Counts what the tree would hold, before any memory is spent on it.
void check_xml_limits(Excerpt xml) {
  std::ptrdiff_t nodes = 0;
  int depth = 0;
  int harmonies = 0;
  int notes = 0;
  for (std::string_view rest = xml.text; !rest.empty();) {
    nodes += trim(take_until(rest, '<')).empty() ? 0 : 1;
    const bool comment = rest.starts_with("!--");
    if (comment) rest.remove_prefix(std::min(rest.find("-->"), rest.size()));
    const std::string_view tag = take_until(rest, '>');
    if (tag.starts_with('/')) {
      --depth;
    } else {
      nodes += 1 + std::count(tag.begin(), tag.end(), '=') + std::count(tag.begin(), tag.end(), '<');
      harmonies += tag.starts_with("harmony") ? 1 : 0;
      if (tag.starts_with("pitch") && ++notes > max_notes) throw too_many_notes();
      const bool opens = !tag.empty() && is_letter(tag[0]) && !tag.ends_with('/');
      if (opens && ++depth > max_nesting) throw too_deep(xml.place_at(text_before(tag, xml.text).size() - 1));
    }
    if (nodes <= max_xml_nodes + xml_nodes_per_note * notes) continue;
    throw harmonies > max_chords
        ? too_many_chords()
        : Error("over the limit of 4,000,000 XML nodes in a score, and 24 more for each note");
  }
}

}  // namespace

ScoreDocument::ScoreDocument(Excerpt xml) {
  check_xml_limits(xml);
  // The text is UTF-8 by now, whatever its declaration says.
  const auto result =
      document_.load_buffer(xml.text.data(), xml.text.size(), pugi::parse_default, pugi::encoding_utf8);
  if (!result) {
    const bool closed = contains(xml.text, "</score-");
    throw Error(closed ? "malformed XML: " + folded(result.description()) : "the XML is cut short",
                xml.place_at(result.offset));
  }
  const pugi::xml_node root = document_.document_element();
  if (root.name() == std::string_view("score-partwise")) {
    for (const pugi::xml_node part : root.children("part")) {
      const auto measures = part.children("measure");
      parts_.emplace_back(measures.begin(), measures.end());
    }
  } else if (root.name() == std::string_view("score-timewise")) {
    std::map<std::string_view, std::size_t> index_of_id;
    for (const pugi::xml_node measure : root.children("measure")) {
      for (const pugi::xml_node part : measure.children("part")) {
        const auto [entry, is_new] = index_of_id.try_emplace(part.attribute("id").value(), parts_.size());
        if (is_new) parts_.emplace_back();
        parts_[entry->second].push_back(part);
      }
    }
  } else {
    throw Error("not a MusicXML score: the root element is " + in_quotes(root.name()));
  }
  for (const Part& part : parts_) {
    if (part.size() > max_bars) throw too_many_bars();
  }
}

std::string ScoreDocument::title() const {
  const pugi::xml_node root = document_.document_element();
  const std::string work = words_in(root.child("work").child("work-title"));
  return work.empty() ? words_in(root.child("movement-title")) : work;
}

std::string ScoreDocument::composer() const {
  const pugi::xml_node credits = document_.document_element().child("identification");
  return words_in(credits.find_child_by_attribute("creator", "type", "composer"));
}

bool is_musicxml(std::string_view head) {
  skip_spaces(head);
  if (!head.starts_with('<')) return false;
  if (contains(head, "<score-partwise") || contains(head, "<score-timewise")) return true;
  return contains(head, "<!DOCTYPE score-");
}

void mend_spaces_in_tags(std::string& xml) {
  const std::string_view root = std::string_view(xml).substr(std::min(xml.find("<score-"), xml.size()), 4096);
  const std::string_view tags = root.substr(0, std::min(root.find('"'), root.find('\'')));
  if (contains(tags.substr(0, tags.find('>')), "\u00A0")) xml = decode_text(xml);
}

std::string without_forbidden_characters(std::string xml) {
  std::ranges::replace_if(xml, [](char c) { return is_control(c) && !contains("\t\n\r", c); }, ' ');
  for (const std::string_view forbidden : {"\xEF\xBF\xBE", "\xEF\xBF\xBF"}) {
    for (auto at = xml.find(forbidden); at != npos; at = xml.find(forbidden, at))
      xml.replace(at, 3, "\uFFFD");
  }
  return xml;
}

std::string words_in(pugi::xml_node element) {
  std::string text;
  // Comments and CDATA cut a text into several nodes.
  for (const pugi::xml_node piece : element.children()) text += piece.value();
  return std::string(trim(without_controls(decode_text(text))));
}

std::string_view child_text(pugi::xml_node parent, const char* name) {
  return trim(parent.child_value(name));
}

int child_integer(pugi::xml_node parent, const char* name, int otherwise) {
  const auto number = parse_number(child_text(parent, name));
  return number && std::abs(*number) <= 1000 ? static_cast<int>(std::lround(*number)) : otherwise;
}

}  // namespace jazzccg
