#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "base/text/scan.hpp"

namespace jazzccg {

/// A MusicXML score, partwise or timewise. No DOCTYPE and no external entity is ever loaded.
class ScoreDocument {
 public:
  /// For each measure, the element that holds this part's music in it.
  using Part = std::vector<pugi::xml_node>;

  /// Throws, with the place, if the text is malformed, breaks a limit or is no score.
  explicit ScoreDocument(Excerpt xml);

  std::string title() const;
  std::string composer() const;
  const std::vector<Part>& parts() const { return parts_; }

 private:
  pugi::xml_document document_;
  std::vector<Part> parts_;
};

bool is_musicxml(std::string_view head);

/// XML that was copied from a web page may have no-break spaces in its tags. Other XML is left as it is.
void mend_spaces_in_tags(std::string& xml);
/// With a space or U+FFFD for each character that XML cannot hold.
std::string without_forbidden_characters(std::string xml);

/// All the text of an element, on one line and with plain spaces.
std::string words_in(pugi::xml_node element);
/// The trimmed content of a child element; empty without one.
std::string_view child_text(pugi::xml_node parent, const char* name);
/// A whole number from -1000 to 1000 in a child element, or `otherwise`.
int child_integer(pugi::xml_node parent, const char* name, int otherwise = 0);

}  // namespace jazzccg
