#include "analysis/cadences/local_keys.hpp"

#include <algorithm>
#include <cmath>

namespace jazzccg::analysis::cadences {
namespace {

constexpr double change_cost = 4;
/// Minor tunes swing to their relative major and back with little ado.
constexpr double swing_cost = 2;
/// Added for a change between a II and its V, or between a dominant and its resolution.
constexpr double split_cost = 3;
/// For each bar away from home.
constexpr double away_cost = 0.25;

/// Costs by key, in the order of `keys_from(home)`.
using KeyCosts = std::array<double, key_count>;

class KeyLattice {
 public:
  KeyLattice(const Progression& progression, const Usages& usages, Tonality home)
      : progression_(progression),
        usages_(usages),
        keys_(keys_from(home)),
        swing_(home.is_minor() ? position(home.relative()) : 0) {}

  Tonality key(int k) const { return keys_[k]; }
  int position(Tonality key) const { return static_cast<int>(std::ranges::find(keys_, key) - keys_.begin()); }

  double stay(int k, int i) const {
    const bool away = k != 0 && k != swing_;
    return usages_.cost(i, keys_[k]) + (away ? away_cost * std::min(progression_.chords[i].bars, 4.0) : 0);
  }

  /// The cost of going between two keys just before chord `i`.
  double change(int from, int to, int i) const {
    if (from == to) return 0;
    const bool splits =
        i < progression_.size() && (progression_.is_prepared(i) || progression_.has_related_two(i));
    const bool swings = from + to == swing_ && from * to == 0;
    return (swings ? swing_cost : change_cost) + (splits ? split_cost : 0);
  }

 private:
  const Progression& progression_;
  const Usages& usages_;
  std::array<Tonality, key_count> keys_;
  int swing_;
};

/// The cheapest way to each key, over the change before chord `i`. It is the same in both directions.
KeyCosts cross_change(const KeyLattice& lattice, const KeyCosts& costs, int i) {
  KeyCosts crossed = costs;
  for (int to = 0; to < key_count; ++to) {
    for (int from = 0; from < key_count; ++from) {
      if (costs[from] < crossed[to])
        crossed[to] = std::min(crossed[to], costs[from] + lattice.change(from, to, i));
    }
  }
  return crossed;
}

KeyCosts only(int key) {
  KeyCosts costs;
  costs.fill(HUGE_VAL);
  costs[key] = 0;
  return costs;
}

/// The cheapest keys for `n` chords, on the way from the home key to `destination`.
LocalKeys cheapest_keys(const KeyLattice& lattice, int n, Tonality destination) {
  // rest[i][k] is the least cost of chord i and all after it, with chord i in key k.
  std::vector<KeyCosts> rest(n + 1, only(lattice.position(destination)));
  for (int i = n - 1; i >= 0; --i) {
    rest[i] = cross_change(lattice, rest[i + 1], i + 1);
    for (int k = 0; k < key_count; ++k) rest[i][k] += lattice.stay(k, i);
  }

  LocalKeys found;
  KeyCosts so_far = only(0);
  for (int i = 0, current = 0; i < n; ++i) {
    // In a tie the old key holds for as long as it can.
    const int previous = current;
    const auto onward = [&](int k) { return lattice.change(previous, k, i) + rest[i][k]; };
    for (int k = 0; k < key_count; ++k) {
      if (onward(k) < onward(current) - 1e-6) current = k;
    }
    so_far = cross_change(lattice, so_far, i);
    const double best = so_far[current] + rest[i][current];
    double total = 0;
    for (int k = 0; k < key_count; ++k) {
      total += std::exp(best - so_far[k] - rest[i][k]);
      so_far[k] += lattice.stay(k, i);
    }
    found.keys.push_back(lattice.key(current));
    found.confidence.push_back(std::min(1.0, 1 / total));
  }
  return found;
}

}  // namespace

LocalKeys find_local_keys(const Progression& progression, const Usages& usages, Tonality home) {
  const KeyLattice lattice(progression, usages, home);
  const int n = progression.size();
  LocalKeys found = cheapest_keys(lattice, n, home);
  if (found.keys.front() == home || !progression.resolves_at_once(n - 1)) return found;
  return cheapest_keys(lattice, n, found.keys.front());
}

}  // namespace jazzccg::analysis::cadences
