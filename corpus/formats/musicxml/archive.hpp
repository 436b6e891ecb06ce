#pragma once

#include <string>

#include "base/byte_source.hpp"

namespace jazzccg {

/// The score in a compressed MusicXML (`.mxl`) file, unpacked as it is read.
ByteSource score_in_archive(std::string archive);

}  // namespace jazzccg
