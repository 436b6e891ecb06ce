#pragma once

#include <span>
#include <string>

#include "jazzccg/tune.hpp"

namespace jazzccg {

/// The MusicXML that a score was read from, with one label for each chord under the lowest staff. The labels
/// are spliced into the text, so all else stays as it was. Throws if the tune has no such source.
std::string with_labels(const Tune& tune, std::span<const std::string> labels);

}  // namespace jazzccg
