#pragma once

#include <vector>

#include "models/sentence.hpp"
#include "music/key.hpp"

namespace jazzccg {

/// Rough keys from the chords alone, as landmarks for features. They move with the tune when it is
/// transposed.
struct KeyGuesses {
  Key home;
  std::vector<Key> local;  ///< For each word.
  bool in_triads = false;  ///< Fewer than a quarter of the chords have a seventh.
};

void guess_keys(const Sentence& sentence, KeyGuesses& guesses);

}  // namespace jazzccg
