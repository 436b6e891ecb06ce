#pragma once

#include <string_view>

namespace jazzccg {

/// Whether a line is tablature, a chord's fingering or a strumming pattern. Their letters are no chords to
/// play.
bool is_for_the_fingers(std::string_view line);

}  // namespace jazzccg
