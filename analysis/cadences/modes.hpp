#pragma once

#include <span>

#include "analysis/cadences/usage.hpp"
#include "music/modality.hpp"

namespace jazzccg::analysis::cadences {

/// Whether all of a chord's tones are in a mode.
bool is_in_mode(const Harmony& chord, Key key, Modality mode);

/// The mode whose notes best suit the chords that are in `key`. A modal one must suit them far better than
/// the plain one. `keys` has the key of each chord.
Modality mode_of_key(const Progression& progression, const Usages& usages, std::span<const Key> keys,
                     Key key);

}  // namespace jazzccg::analysis::cadences
