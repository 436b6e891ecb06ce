#pragma once

#include <span>
#include <string>
#include <string_view>

#include "base/text/scan.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg {

/// An input format. To add one, define it in `formats/` and list it in `format.cpp`.
struct Format {
  std::string_view name;
  /// Whether a file is of this format, judged by its first lines.
  bool (*recognises)(std::string_view head);
  /// Takes the text of the next tune off the front of `rest`. Null if a file holds one tune.
  Excerpt (*cut)(Excerpt& rest);
  /// Fills `tune`, the title first, so that an error can name it.
  void (*read)(Excerpt excerpt, Tune& tune);
  /// Rewrites the whole text before it is cut, keeping its line numbers. Null for most formats.
  void (*prepare)(std::string& text) = nullptr;
};

extern const Format chordpro_format, corpus_format, humdrum_format, improvisor_format, ireal_format,
    jams_format, jht_format, json_array_format, json_lines_format, lab_format, midi_format, musicxml_format,
    musicxml_notes_format, table_format, typed_text_format;

/// In the order in which they are tried. Typed text comes last.
std::span<const Format* const> all_formats();
/// Throws if there is none of that name.
const Format& format_named(std::string_view name);
/// Null if no format recognises the text.
const Format* format_of(std::string_view head);

/// Takes `part`, a view into `rest`, and all before it off the front of `rest`.
Excerpt take_excerpt(Excerpt& rest, std::string_view part);

}  // namespace jazzccg
