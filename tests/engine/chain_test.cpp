#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <random>

#include "engine/search/best_path.hpp"
#include "engine/search/marginals.hpp"

namespace jazzccg {
namespace {

/// Up to five columns of up to four states. A quarter of the arcs are missing.
struct RandomChain {
  explicit RandomChain(unsigned seed) {
    std::mt19937 random(seed);
    const auto score = [&] { return static_cast<double>(random() % 4096) / 512 - 4; };
    own.resize(1 + random() % 5);
    for (int column = 0; column < length(); ++column) {
      own[column].resize(1 + random() % 4);
      for (int to = 0; to < states(column); ++to) {
        own[column][to] = score();
        for (int from = 0; column > 0 && from < states(column - 1); ++from) {
          if (random() % 4 != 0) arcs[{column, from, to}] = score();
        }
      }
    }
  }

  int length() const { return static_cast<int>(own.size()); }
  int states(int column) const { return static_cast<int>(own[column].size()); }

  auto columns() const {
    return [this](int column, auto state) {
      for (int to = 0; to < states(column); ++to) {
        state(own[column][to], [&](auto arc) {
          for (int from = 0; from < states(column - 1); ++from) {
            if (arcs.contains({column, from, to})) arc(from, arcs.at({column, from, to}));
          }
        });
      }
    };
  }

  /// By brute force, best first.
  std::vector<ChainPath<double>> all_paths() const {
    std::vector<ChainPath<double>> paths(1);
    for (int column = 0; column < length(); ++column) {
      for (const ChainPath<double>& start : std::exchange(paths, {})) {
        for (int to = 0; to < states(column); ++to) {
          if (column > 0 && !arcs.contains({column, start.states.back(), to})) continue;
          ChainPath<double>& path = paths.emplace_back(start);
          path.score += own[column][to] + (column > 0 ? arcs.at({column, start.states.back(), to}) : 0);
          path.states.push_back(to);
        }
      }
    }
    std::ranges::sort(paths, std::greater(), &ChainPath<double>::score);
    return paths;
  }

  std::vector<std::vector<double>> own;
  std::map<std::array<int, 3>, double> arcs;
};

double summed_factors(const std::vector<ChainPath<double>>& paths, auto counts) {
  double sum = 0;
  for (const ChainPath<double>& path : paths) sum += counts(path.states) ? std::exp(path.score) : 0;
  return sum;
}

void expect_as_brute_force(int length, const auto& columns, const std::vector<ChainPath<double>>& all) {
  const BestPath<double, Totals::kept> search(length, columns);
  const auto best = search.best(12, columns);
  ASSERT_EQ(best.size(), std::min<std::size_t>(12, all.size()));
  for (std::size_t rank = 0; rank < best.size(); ++rank) {
    EXPECT_EQ(best[rank].score, all[rank].score);
    EXPECT_EQ(std::ranges::count(best, best[rank].states, &ChainPath<double>::states), 1);
    const auto same = std::ranges::find(all, best[rank].states, &ChainPath<double>::states);
    ASSERT_NE(same, all.end());
    EXPECT_EQ(same->score, best[rank].score);
  }
  EXPECT_EQ(search.best().states, best.empty() ? std::vector<int>() : best[0].states);

  Marginals marginals;
  const double total = summed_factors(all, [](const auto&) { return true; });
  EXPECT_NEAR(std::exp(marginals.sum_paths(length, columns)), total, 1e-9 * total);
  if (all.empty()) return;
  marginals.go_back(columns, [&](int column, int from, int to, double probability) {
    const auto takes_arc = [&](const auto& path) { return path[column - 1] == from && path[column] == to; };
    EXPECT_NEAR(probability, summed_factors(all, takes_arc) / total, 1e-9);
  });
  for (int column = 0; column < length; ++column) {
    const int state = all.back().states[column];
    EXPECT_NEAR(marginals.probability(column, state),
                summed_factors(all, [&](const auto& path) { return path[column] == state; }) / total, 1e-9);
  }
}

TEST(Chain, FindsTheBestPathsAndTheMarginalsOfBruteForce) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const RandomChain chain(seed);
    expect_as_brute_force(chain.length(), chain.columns(), chain.all_paths());
  }
}

TEST(Chain, KeepsToAFixedState) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const RandomChain chain(seed);
    const int fixed = static_cast<int>(seed) % chain.length();
    auto all = chain.all_paths();
    std::erase_if(all, [&](const auto& path) { return path.states[fixed] != 0; });
    const auto allowed = [&](int column, int state) { return column != fixed || state == 0; };
    expect_as_brute_force(chain.length(), with_fixed_states(chain.columns(), allowed), all);
  }
}

TEST(Chain, SumsALongChainWithoutLeavingTheRangeOfADouble) {
  const auto columns = [](int /*column*/, auto state) {
    for (int to = 0; to < 2; ++to) state(Weight(30), [](auto arc) { arc(0, Weight()), arc(1, Weight()); });
  };
  Marginals marginals;
  EXPECT_NEAR(marginals.sum_paths(10'000, columns), 10'000 * (30 + std::log(2)), 0.01);
  marginals.go_back(columns);
  EXPECT_NEAR(marginals.probability(0, 1), 0.5, 1e-9);
}

}  // namespace
}  // namespace jazzccg
