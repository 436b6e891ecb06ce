#pragma once

#include "corpus/formats/musicxml/document.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg {

/// Gives `tune` the bars as written and the notes of all parts. `xml` is the document's text.
/// Throws if no note has a pitch.
void read_notes(const ScoreDocument& document, std::string_view xml, Tune& tune);

/// Whether a child of a measure is a note or a rest.
inline bool is_note(pugi::xml_node element) { return element.name() == std::string_view("note"); }

}  // namespace jazzccg
