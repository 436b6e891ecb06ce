// ChordPro's text before it is music: escapes, continued lines, markup and brackets.
#pragma once

#include <string>
#include <string_view>

#include "corpus/formats/text/chart_spelling.hpp"

namespace jazzccg {

/// Joins each line that ends in a backslash to the next, and resolves `\u` escapes. Lines keep their numbers.
void resolve_backslashes(std::string& text);

/// Without tags such as `<b>`.
std::string without_markup(std::string_view text);
/// `line` without its brackets and what they hold.
std::string outside_brackets(std::string_view line);

/// The spelling of the chords in a song's brackets, grids and plain lines.
ChartSpelling spelling_of_song(std::string_view song);

}  // namespace jazzccg
