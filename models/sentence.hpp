#pragma once

#include <vector>

#include "engine/grammar/word.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg {

/// In bars. `start` counts from the start of the section, so its whole part is the place in the phrase.
struct Timing {
  double start = 0;
  double length = 1;
};

/// A tune as the models see it: its sounding chords, without names, key or title.
struct Sentence {
  std::vector<Word> words;
  std::vector<Timing> timings;
  bool timed = true;
  std::vector<std::optional<Key>> known_keys;  ///< For each word, if any key is known.
  std::optional<Key> known_home;

  int size() const { return static_cast<int>(words.size()); }
};

Sentence sentence_of(const Tune& tune);

/// The index in the tune of each word's chord.
std::vector<int> sounding_chords(const Tune& tune);

}  // namespace jazzccg
