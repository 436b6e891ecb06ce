#pragma once

#include <span>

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

/// How many steps of a cadence span an interval. A fourth and a fifth are each their own inverse modulo 12.
constexpr int steps_across(Interval interval, Function function) {
  constexpr std::array<std::uint8_t, 12> fourths = {0, 5, 10, 3, 8, 1, 6, 11, 4, 9, 2, 7};
  constexpr std::array<std::uint8_t, 12> fifths = {0, 7, 2, 9, 4, 11, 6, 1, 8, 3, 10, 5};
  return (function == Function::subdominant ? fifths : fourths)[interval.semitones()];
}

inline PitchClass tonic_of(const Lexicon& lexicon, Word word, State state) {
  const Entry& entry = lexicon[state.entry];
  return tonic_of(word.root + entry.shift, entry.shape.function, state.depth);
}

/// Whether a cadence is left unresolved after a word: what follows neither resolves it nor shares its
/// resolution.
inline bool breaks_off(const Lexicon& lexicon, std::span<const Word> words, std::span<const State> states,
                       std::size_t word) {
  const Category& last = lexicon[states[word].entry].shape;
  if (states[word].depth != 1 || !last.cadential || word + 1 == states.size()) return false;
  const Function next = lexicon[states[word + 1].entry].shape.function;
  return (next != Function::tonic && next != last.function) ||
         tonic_of(lexicon, words[word], states[word]) != tonic_of(lexicon, words[word + 1], states[word + 1]);
}

}  // namespace jazzccg
