#include "engine/search/forest.hpp"

#include <array>
#include <cmath>

namespace jazzccg {

void Forest::lay_out(int length, const std::function<bool(int, int)>& may_end) {
  struct Items {
    int begin = 0;
    int end = 0;
  };
  std::vector<Items> cells(static_cast<std::size_t>(length) * length);
  const auto cell = [&](int first, int last) -> Items& { return cells[first * length + last]; };
  std::vector<char> ends(cells.size());
  items_.clear();
  joins_.clear();
  for (int head = 0; head < length; ++head) {
    items_.push_back({head});
    cell(head, head) = {head, head + 1};
    for (int last = head + 1; last < length; ++last)
      ends[head * length + last] = static_cast<char>(may_end(head, last));
  }
  std::array<int, max_words> item_of_head{};
  for (int width = 2; width <= length; ++width) {
    for (int first = 0, last = width - 1; last < length; ++first, ++last) {
      const int begin = static_cast<int>(items_.size());
      item_of_head.fill(-1);
      const auto add = [&](int split, int head, int dependent, int left, int right) {
        if (item_of_head[head] < 0) {
          item_of_head[head] = static_cast<int>(items_.size());
          items_.push_back({head});
        }
        const auto word = [](int index) { return static_cast<std::uint8_t>(index); };
        const auto item = [](int index) { return static_cast<std::uint16_t>(index); };
        joins_.push_back({word(first), word(split), word(last), word(head), word(dependent), item(left),
                          item(right), item(item_of_head[head])});
      };
      for (int split = first + 1; split <= last; ++split) {
        const Items lefts = cell(first, split - 1);
        const Items rights = cell(split, last);
        for (int left = lefts.begin; left < lefts.end; ++left) {
          for (int right = rights.begin; right < rights.end; ++right) {
            add(split, items_[right].head, items_[left].head, left, right);
            if (items_[left].head == first && ends[first * length + last] != 0)
              add(split, first, items_[right].head, left, right);
          }
        }
      }
      cell(first, last) = {begin, static_cast<int>(items_.size())};
    }
  }
  first_root_ = cell(0, length - 1).begin;
}

int Forest::find_best(std::span<const float> scores) {
  for (Item& item : items_) item = {item.head};
  for (int index = 0; index < std::ssize(joins_); ++index) {
    const Join& join = joins_[index];
    Item& whole = items_[join.whole];
    const float score = scores[index] + items_[join.left].best + items_[join.right].best;
    if (whole.best_join >= 0 && score <= whole.best) continue;
    whole.best = score;
    whole.best_join = index;
  }
  int root = first_root_;
  for (int item = root + 1; item < std::ssize(items_); ++item) {
    if (items_[item].best > items_[root].best) root = item;
  }
  return root;
}

std::vector<int> Forest::best(std::span<const float> scores) {
  std::vector<int> tree;
  for (std::vector<int> waiting = {find_best(scores)}; !waiting.empty();) {
    const int index = items_[waiting.back()].best_join;
    waiting.pop_back();
    if (index < 0) continue;
    tree.push_back(index);
    waiting.insert(waiting.end(), {joins_[index].left, joins_[index].right});
  }
  return tree;
}

void Forest::posteriors(std::span<const float> scores, std::vector<float>& probabilities) {
  const float top = items_[find_best(scores)].best;
  for (Item& item : items_) item.inside = item.best_join < 0 ? 1 : 0;
  probabilities.resize(joins_.size());
  for (std::size_t index = 0; index < joins_.size(); ++index) {
    const Item& left = items_[joins_[index].left];
    const Item& right = items_[joins_[index].right];
    Item& whole = items_[joins_[index].whole];
    probabilities[index] = std::exp(scores[index] + left.best + right.best - whole.best);
    whole.inside += probabilities[index] * left.inside * right.inside;
  }
  const std::span<Item> roots = std::span(items_).subspan(first_root_);
  double total = 0;
  for (Item& root : roots) total += root.posterior = root.inside * std::exp(root.best - top);
  for (Item& root : roots) root.posterior /= total;
  // A whole hands its probability down to its joins, by their shares of its inside sum.
  for (std::size_t index = joins_.size(); index-- > 0;) {
    Item& left = items_[joins_[index].left];
    Item& right = items_[joins_[index].right];
    const Item& whole = items_[joins_[index].whole];
    const double share = whole.posterior * probabilities[index] * left.inside * right.inside / whole.inside;
    left.posterior += share;
    right.posterior += share;
    probabilities[index] = static_cast<float>(share);
  }
}

}  // namespace jazzccg
