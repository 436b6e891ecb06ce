#pragma once

#include <optional>

#include "train/gold.hpp"

// Examples, labelled by rule, of music that a treebank of jazz standards lacks. `choice` picks one of
// several. There is none if the lexicon has no schema for it.
namespace jazzccg {

/// A modal vamp: one chord is held for bars, moved by a step or a third, and moved back. Each is a tonic.
std::optional<Example> vamp(const Lexicon& lexicon, std::size_t choice);

/// I and three other triads of a major key: once, or twice, or once and back to I.
std::optional<Example> triad_song(const Lexicon& lexicon, std::size_t choice);

}  // namespace jazzccg
