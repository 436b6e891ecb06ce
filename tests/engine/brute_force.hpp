#pragma once

#include <algorithm>
#include <map>
#include <set>

#include "engine/grammar/derivation.hpp"
#include "engine/lattice/kernels/kernels.hpp"

namespace jazzccg::testing {

/// Every analysis that the combinators allow: an unpruned chart with every rule at every split.
class BruteForce {
 public:
  BruteForce(const Lexicon& lexicon, const std::vector<Word>& words)
      : length_(static_cast<int>(words.size())) {
    for (int word = 0; word < length_; ++word) {
      for (const EntryId entry : lexicon.offers(words[word].type)) {
        keep(word, word + 1, {{.category = lexicon[entry].category(words[word].root), .entry = entry}});
      }
    }
    for (int root = 0; root < 12; ++root)
      keep(length_, length_ + 1, {{.category = tonic_category(PitchClass(root))}});
    for (int width = 2; width <= length_ + 1; ++width) {
      for (int first = 0; first + width <= length_ + 1; ++first) {
        for (int split = first + 1; split < first + width; ++split) join(first, split, first + width);
      }
    }
  }

  /// Those that fit the lattice's cap on depth.
  std::set<std::vector<State>> analyses() {
    std::set<std::vector<State>> found;
    for (const int end : {length_, length_ + 1}) {
      for (const auto& [key, tree] : cells_[{0, end}]) {
        const auto& [category, states] = key;
        const bool fits =
            std::all_of(states.begin(), states.end(), [](State state) { return state.depth < depth_count; });
        if (category.slash == Slash::none && fits) found.insert(states);
      }
    }
    return found;
  }

 private:
  void keep(int first, int end, const Derivation& tree) {
    cells_[{first, end}].try_emplace({tree.back().category, states_of(tree)}, tree);
  }

  void join(int first, int split, int end) {
    for (const auto& [left_key, left] : cells_[{first, split}]) {
      if (split == length_ && !left_key.first.cadential) continue;
      for (const auto& [right_key, right] : cells_[{split, end}]) {
        for (const Rule rule : all_rules) {
          if (const auto category = combine(rule, left_key.first, right_key.first))
            keep(first, end, joined(*category, rule, left, right));
        }
      }
    }
  }

  static Derivation joined(const Category& category, Rule rule, Derivation tree, const Derivation& right) {
    const int offset = static_cast<int>(tree.size());
    for (Node node : right) {
      if (!node.is_leaf())
        std::tie(node.left, node.right) = std::pair(node.left + offset, node.right + offset);
      tree.push_back(node);
    }
    tree.push_back(
        {.category = category, .rule = rule, .left = offset - 1, .right = static_cast<int>(tree.size()) - 1});
    return tree;
  }

  int length_;
  std::map<std::pair<int, int>, std::map<std::pair<Category, std::vector<State>>, Derivation>> cells_;
};

}  // namespace jazzccg::testing
