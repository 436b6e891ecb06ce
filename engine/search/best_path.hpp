#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <vector>

#include "engine/search/chain.hpp"

namespace jazzccg {

template <class Score>
struct ChainPath {
  Score score = 0;
  std::vector<int> states;  ///< Empty if there is no path.
};

/// The n best paths need the total of every state, which takes several times the memory.
enum class Totals : std::uint8_t { dropped, kept };

/// The Viterbi search of a chain. Of equal arcs and of equal last states, the first wins.
template <class Score, Totals Kept = Totals::dropped>
class BestPath {
 public:
  BestPath() = default;
  BestPath(int length, const auto& columns) {
    for (int column = 0; column < length; ++column) extend(columns);
  }

  /// Takes in the next column. An arc may give its score as several terms, which are added in order.
  void extend(const auto& columns) {
    const int column = came_from_.length();
    before_.swap(latest_);
    latest_.clear();
    const Score* before = before_.data();
    columns(column, [&](auto own, auto arcs) {
      Score best = column == 0 ? 0 : impossible<Score>;
      int source = 0;
      if (column > 0) {
        arcs([&](int from, auto... terms) {
          const Score total = (before[from] + ... + score_of(terms));
          source = total > best ? from : source;
          best = std::max(best, total);
        });
      }
      latest_.push_back(best + score_of(own));
      came_from_.add(static_cast<std::uint16_t>(source));
      if constexpr (Kept == Totals::kept) totals_.add(latest_.back());
    });
    came_from_.end_column();
    if constexpr (Kept == Totals::kept) totals_.end_column();
  }

  /// The score of the best path from the start to a state, its own included.
  Score total(int column, int state) const
    requires(Kept == Totals::kept)
  {
    return totals_[column][state];
  }

  /// The last state of the best path so far, and its score.
  int best_state() const {
    return static_cast<int>(std::max_element(latest_.begin(), latest_.end()) - latest_.begin());
  }
  Score best_score() const { return latest_.empty() ? impossible<Score> : latest_[best_state()]; }

  ChainPath<Score> best() const {
    if (best_score() == impossible<Score>) return {};
    ChainPath<Score> path{best_score(), std::vector<int>(came_from_.length())};
    follow(came_from_.length() - 1, best_state(), path.states);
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
    const int last = came_from_.length() - 1;
    for (int state = 0; last >= 0 && state < came_from_.states(last); ++state)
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
  void follow(int column, int state, std::vector<int>& states) const {
    for (; column >= 0; state = came_from_[column--][state]) states[column] = state;
  }

  ByState<std::uint16_t> came_from_;
  ByState<Score> totals_;
  std::vector<Score> before_;
  std::vector<Score> latest_;
};

}  // namespace jazzccg
