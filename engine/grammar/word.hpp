#pragma once

#include "lexicon/lexicon.hpp"

namespace jazzccg {

/// All that the grammar sees of a chord.
struct Word {
  PitchClass root;
  ChordType type = ChordType::major;

  friend constexpr bool operator==(Word, Word) = default;
};

/// A word's part in an analysis. `depth` counts the cadence steps between its point and its tonic.
struct State {
  EntryId entry{};
  int depth = 0;

  friend constexpr auto operator<=>(State, State) = default;
};

}  // namespace jazzccg
