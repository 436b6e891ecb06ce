#pragma once

#include <vector>

#include "engine/grammar/word.hpp"
#include "models/sentence.hpp"

namespace jazzccg {

/// A sentence with its right analysis.
struct Example {
  Sentence sentence;
  std::vector<State> states;
  float weight = 1;
};

/// Derives a tune's annotation. Throws an Error with the tune, the chord and the reason.
Example gold_example(const Lexicon& lexicon, const Tune& tune);

}  // namespace jazzccg
