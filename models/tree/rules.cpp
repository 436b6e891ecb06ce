#include "models/tree/rules.hpp"

#include <algorithm>

namespace jazzccg::tree {
namespace {

/// The scores are round numbers, in order of how firm a rule is. They are not fitted to any treebank.
float arc_score(const Leaf& dependent, const Leaf& head, bool is_adjacent) {
  const bool is_repeat = dependent.root == head.root && family_of(dependent.type) == family_of(head.type);
  if (dependent.chord > head.chord) return -2;
  // A chord is held or comes back.
  if (is_repeat) return is_adjacent || dependent.depth == 0 ? 4 : 3;
  // A chord resolves as the parse says, or else as its root suggests.
  if (dependent.resolves_to == head.point || dependent.point == head.point) return 4;
  if (head.root - dependent.root == perfect_fourth) return 2;
  // A point of rest sets out for a dominant, or for home.
  return dependent.depth == 0 && head.depth <= 1 ? 1 : 0;
}

}  // namespace

void score_by_rule(Stretch leaves, const Forest& forest, std::vector<float>& scores) {
  const PairTable<int> inner = inner_strengths(leaves);
  scores.clear();
  for (const Forest::Join& join : forest.joins()) {
    // A constituent splits at its strongest boundary.
    const int weaker_by = inner(join.first, join.last) - leaves[join.split].strength;
    scores.push_back(arc_score(leaves[join.dependent], leaves[join.head], join.head == join.dependent + 1) -
                     static_cast<float>(std::min(weaker_by, 2)));
  }
}

}  // namespace jazzccg::tree
