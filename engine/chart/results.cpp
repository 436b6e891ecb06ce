#include <algorithm>
#include <ranges>

#include "engine/chart/chart.hpp"

namespace jazzccg {

std::optional<Stretch> CkyChart::best() const {
  std::optional<Stretch> best;
  for (const Cell& whole : {prefixes_[length_], prefixes_[length_ + 1]}) {
    for (int index = whole.begin; index < whole.end; ++index) {
      const float score = items_[index].score + scores_.roots[index_of(items_[index].shape)];
      if (!best || score > best->score) best = Stretch{0, length_, score, index};
    }
  }
  return best;
}

std::vector<Stretch> CkyChart::best_stretches(float gap_score) const {
  // covers[end] is the last piece of the best cover of the words before `end`, with the cover's score.
  constexpr int gap = -1;
  std::vector<Stretch> covers(length_ + 1);
  const auto consider = [&](int first, int end, const Cell& candidates) {
    for (int index = candidates.begin; index < candidates.end; ++index) {
      const float score = covers[first].score + rank(items_[index]);
      if (is_atomic(items_[index]) && score > covers[end].score) covers[end] = {first, end, score, index};
    }
  };
  for (int end = 1; end <= length_; ++end) {
    covers[end] = {end - 1, end, covers[end - 1].score + gap_score, gap};
    consider(0, end, prefixes_[end]);
    for (int first = std::max(0, end - band_); first < end; ++first) consider(first, end, cell(first, end));
  }
  for (int first = std::max(0, length_ + 1 - band_); first < length_; ++first) {
    consider(first, length_, cell(first, length_ + 1));
  }
  std::vector<Stretch> stretches;
  for (int end = length_; end > 0; end = covers[end].first) {
    if (covers[end].item != gap) stretches.push_back(covers[end]);
  }
  std::reverse(stretches.begin(), stretches.end());
  return stretches;
}

Derivation CkyChart::derivation(const Stretch& stretch) const {
  // Root, right, left is post-order backwards.
  std::vector<int> order;
  for (std::vector<int> pending = {stretch.item}; !pending.empty();) {
    order.push_back(pending.back());
    pending.pop_back();
    const Item& item = items_[order.back()];
    if (item.left >= 0) pending.insert(pending.end(), {item.left, item.right});
  }
  Derivation nodes;
  nodes.reserve(order.size());
  std::vector<int> stack;
  int word = -1;
  for (const int index : std::views::reverse(order)) {
    const Item& item = items_[index];
    Node node{.category = category(item), .rule = item.rule};
    if (item.left < 0) {
      node.first = ++word;
      if (stretch.first + word < length_) node.entry = item.entry;
    } else {
      node.left = stack[stack.size() - 2];
      node.right = stack.back();
      node.first = nodes[node.left].first;
      stack.resize(stack.size() - 2);
    }
    node.last = word;
    stack.push_back(static_cast<int>(nodes.size()));
    nodes.push_back(node);
  }
  return nodes;
}

}  // namespace jazzccg
