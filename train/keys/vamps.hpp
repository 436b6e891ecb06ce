#pragma once

#include <vector>

#include "jazzccg/tune.hpp"

namespace jazzccg::keys {

/// Modal vamps, labelled by rule, which collections of songs have few of: the tonic of a mode takes turns
/// with other chords of that mode, one of which has the note that marks it.
std::vector<Tune> modal_vamps();

}  // namespace jazzccg::keys
