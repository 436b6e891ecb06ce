#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include "engine/search/chain.hpp"

namespace jazzccg {

template <class Score>
struct ChainPath {
  Score score = 0;
  std::vector<int> states;  ///< Empty if there is no path.
};

/// The Viterbi search of a chain. Of equal arcs and of equal last states, the first wins.
template <class Score>
class BestPath {
 public:
  BestPath() = default;
  BestPath(int length, const auto& columns) {
    for (int column = 0; column < length; ++column) extend(columns);
  }

  /// Takes in the next column. An arc may give its score as several terms, which are added in order.
  void extend(const auto& columns) {
    const int column = cells_.length();
    columns(column, [&](auto own, auto arcs) {
      Cell best{column == 0 ? 0 : impossible<Score>};
      if (column > 0) {
        const Cell* before = cells_[column - 1];
        arcs([&](int from, auto... terms) {
          const Score total = (before[from].total + ... + score_of(terms));
          best.from = total > best.total ? from : best.from;
          best.total = std::max(best.total, total);
        });
      }
      best.total += score_of(own);
      cells_.add(best);
    });
    cells_.end_column();
  }

  /// The score of the best path from the start to a state, its own included.
  Score total(int column, int state) const { return cells_[column][state].total; }

  /// The last state of the best path so far.
  int best_state() const {
    const Cell* cells = cells_[cells_.length() - 1];
    const auto is_worse = [](const Cell& a, const Cell& b) { return a.total < b.total; };
    return static_cast<int>(std::max_element(cells, cells + cells_.states(cells_.length() - 1), is_worse) -
                            cells);
  }

  ChainPath<Score> best() const {
    const int last = cells_.length() - 1;
    if (last < 0 || cells_.states(last) == 0 || total(last, best_state()) == impossible<Score>) return {};
    ChainPath<Score> path{total(last, best_state()), std::vector<int>(last + 1)};
    follow(last, best_state(), path.states);
    return path;
  }

  /// The `count` best paths, best first. Each leaves a better one at some column, and follows the best arcs
  /// from there back, so each is found exactly once.
  std::vector<ChainPath<Score>> best(std::size_t count, const auto& columns) const {
    struct Detour {
      std::size_t path;
      int column;
      int state;
    };
    std::vector<ChainPath<Score>> paths;
    std::multimap<Score, Detour, std::greater<>> detours;
    const auto note = [&](Score score, Detour detour) {
      if (score > impossible<Score>) detours.emplace(score, detour);
      if (detours.size() > count) detours.erase(std::prev(detours.end()));
    };
    const int last = cells_.length() - 1;
    for (int state = 0; last >= 0 && state < cells_.states(last); ++state)
      note(total(last, state), {0, last, state});
    while (paths.size() < count && !detours.empty()) {
      const auto next = detours.extract(detours.begin());
      const Detour detour = next.mapped();
      ChainPath<Score> path{next.key(),
                            paths.empty() ? std::vector<int>(last + 1) : paths[detour.path].states};
      follow(detour.column, detour.state, path.states);
      for (int column = detour.column; column > 0; --column) {
        int state = 0;
        columns(column, [&](auto own, auto arcs) {
          if (state++ != path.states[column]) return;
          const Score onward = path.score - total(column, path.states[column]) + score_of(own);
          arcs([&](int from, auto... terms) {
            if (from != path.states[column - 1])
              note((total(column - 1, from) + ... + score_of(terms)) + onward,
                   {paths.size(), column - 1, from});
          });
        });
      }
      paths.push_back(std::move(path));
    }
    return paths;
  }

 private:
  struct Cell {
    Score total = 0;
    int from = 0;
  };

  void follow(int column, int state, std::vector<int>& states) const {
    for (; column >= 0; state = cells_[column--][state].from) states[column] = state;
  }

  ByState<Cell> cells_;
};

}  // namespace jazzccg
