#pragma once

#include <optional>
#include <pugixml.hpp>
#include <string>

#include "corpus/formats/musicxml/measure_walk.hpp"

namespace jazzccg {

struct HarmonyReading {
  std::optional<Chord> chord;  ///< As written, with a typed symbol. Empty if no root can be found.
  std::string warning;
};

/// Whether a `harmony` is only the text of an analysis, as MuseScore exports Roman numerals.
bool is_analysis_text(pugi::xml_node harmony);

HarmonyReading read_harmony(pugi::xml_node harmony, const PartAttributes& attributes);

/// Appends the `harmony` element that reads back as `chord`.
void append_harmony(pugi::xml_node measure, const Chord& chord);

}  // namespace jazzccg
