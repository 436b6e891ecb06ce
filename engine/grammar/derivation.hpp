#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/grammar/combinators.hpp"
#include "engine/grammar/word.hpp"
#include "jazzccg/error.hpp"

namespace jazzccg {

struct Node {
  Category category;
  Rule rule{};                   ///< Of a node with children.
  std::optional<EntryId> entry;  ///< Of a leaf. The silent tonic of an unresolved cadence has none.
  int first = 0;                 ///< The words that it spans, inclusive.
  int last = 0;
  int left = -1;
  int right = -1;

  bool is_leaf() const { return left < 0; }
};

/// A tree in post-order, so that loops can walk it both ways however deep it is.
using Derivation = std::vector<Node>;

/// A word's entry, and the coordination brackets that act after it.
struct Choice {
  EntryId entry{};
  int closes = 0;
  int opens = 0;
  bool unresolved = false;  ///< A silent tonic follows, after the brackets that close.
};

struct NoDerivation : Error {
  NoDerivation(int at_word, const std::string& reason) : Error(reason), word(at_word) {}
  int word;
};

/// The left-branching derivation of these choices. Throws NoDerivation.
Derivation derive(const Lexicon& lexicon, std::span<const Word> words, std::span<const Choice> choices);

/// The brackets that give an analysis its depths.
std::vector<Choice> choices_of(const Lexicon& lexicon, std::span<const Word> words,
                               std::span<const State> states);

/// Replays a path through the lattice through the combinators.
inline Derivation replay(const Lexicon& lexicon, std::span<const Word> words, std::span<const State> states) {
  return derive(lexicon, words, choices_of(lexicon, words, states));
}

/// Each word's entry and depth. All derivations of one analysis give the same states.
std::vector<State> states_of(const Derivation& derivation);

}  // namespace jazzccg
