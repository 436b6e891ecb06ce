#include "engine/search/forest.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <random>

#include "music/heads.hpp"

namespace jazzccg {
namespace forest_test {

using Node = std::array<int, 5>;  // First, split, last, head and dependent.

Node node_of(const Forest::Join& join) {
  return {join.first, join.split, join.last, join.head, join.dependent};
}

/// Tries every row of heads, and gives the nodes of those that are trees.
std::vector<std::vector<Node>> all_trees(int length) {
  std::vector<std::vector<Node>> trees;
  const std::vector<Chord> chords(length);
  for (int code = 0; code < std::pow(length, length); ++code) {
    std::vector<int> heads;
    for (int word = 0, rest = code; word < length; ++word, rest /= length)
      heads.push_back(rest % length == word ? no_head : rest % length);
    if (std::ranges::count(heads, no_head) != 1) continue;
    try {
      check_heads(heads, chords);
    } catch (const Error&) {
      continue;
    }
    const std::vector<Constituent> parts = constituents_of(heads);
    std::vector<Node>& nodes = trees.emplace_back();
    for (const Constituent& right : parts) {
      if (right.parent < 0 || right.first == parts[right.parent].first) continue;
      const Constituent& whole = parts[right.parent];
      nodes.push_back({whole.first, right.first, whole.last, whole.head,
                       right.head == whole.head ? parts[right.parent + 1].head : right.head});
    }
  }
  return trees;
}

const std::vector<std::vector<Node>>& trees_of_length(int length) {
  static const std::array trees = {all_trees(1), all_trees(2), all_trees(3),
                                   all_trees(4), all_trees(5), all_trees(6)};
  return trees[length - 1];
}

TEST(ProjectiveTrees, AreAsManyAsTheTernaryNumbersSay) {
  const std::array<std::size_t, 6> counts = {1, 2, 7, 30, 143, 728};
  for (int length = 1; length <= 6; ++length) EXPECT_EQ(trees_of_length(length).size(), counts[length - 1]);
}

RC_GTEST_PROP(Forest, AgreesWithBruteForce, (unsigned seed, bool is_restricted)) {
  std::mt19937 random(seed);
  const int length = 1 + static_cast<int>(random() % 6);
  const auto may_end = [&](int head, int last) {
    return !is_restricted || (seed >> (head + 3 * last) & 1U) != 0;
  };
  Forest forest;
  forest.lay_out(length, may_end);
  std::map<Node, float> score_of;
  std::vector<float> scores;
  for (const Forest::Join& join : forest.joins())
    scores.push_back(score_of[node_of(join)] = static_cast<float>(random() % 600) / 100 - 3);

  double best = -HUGE_VAL;
  double total = 0;
  std::map<Node, double> sums;
  for (const std::vector<Node>& tree : trees_of_length(length)) {
    if (std::ranges::any_of(
            tree, [&](const Node& node) { return node[3] < node[4] && !may_end(node[3], node[2]); }))
      continue;
    double score = 0;
    for (const Node& node : tree) score += score_of.at(node);
    best = std::max(best, score);
    total += std::exp(score);
    for (const Node& node : tree) sums[node] += std::exp(score);
  }

  double found = 0;
  for (const int join : forest.best(scores)) found += scores[join];
  RC_ASSERT(std::abs(found - best) < 1e-4);
  std::vector<float> posteriors;
  forest.posteriors(scores, posteriors);
  for (std::size_t join = 0; join < posteriors.size(); ++join)
    RC_ASSERT(std::abs(posteriors[join] - sums[node_of(forest.joins()[join])] / total) < 1e-4);
}

}  // namespace forest_test
}  // namespace jazzccg
