#include "analysis/cadences/local_keys.hpp"

#include <algorithm>
#include <cmath>

#include "engine/search/best_path.hpp"

namespace jazzccg::analysis::cadences {
namespace {

constexpr double change_cost = 4;
/// Minor tunes swing to their relative major and back with little ado.
constexpr double swing_cost = 2;
/// Added for a change between a II and its V, or between a dominant and its resolution.
constexpr double split_cost = 3;
/// For each bar away from home.
constexpr double away_cost = 0.25;

class KeyLattice {
 public:
  KeyLattice(const Progression& progression, const Usages& usages, Key home)
      : progression_(progression),
        usages_(usages),
        keys_(keys_from(home)),
        swing_(is_minor(home) ? position(relative_of(home)) : 0) {}

  Key key(int k) const { return keys_[k]; }
  int position(Key key) const { return static_cast<int>(std::ranges::find(keys_, key) - keys_.begin()); }

  /// The key to which this one swings, or else itself.
  int swing_partner(int k) const { return k == 0 ? swing_ : k == swing_ ? 0 : k; }

  double stay(int k, int i) const {
    const bool away = k != 0 && k != swing_;
    return usages_.cost(i, keys_[k]) + (away ? away_cost * std::min(progression_.chords[i].bars, 4.0) : 0);
  }

  /// The cost of going between two keys just before chord `i`.
  double change(int from, int to, int i) const {
    if (from == to) return 0;
    const bool splits =
        i < progression_.size() && (progression_.is_prepared(i) || progression_.has_related_two(i));
    const bool swings = to == swing_partner(from);
    return (swings ? swing_cost : change_cost) + (splits ? split_cost : 0);
  }

 private:
  const Progression& progression_;
  const Usages& usages_;
  std::array<Key, key_count> keys_;
  int swing_;
};

using KeySearch = BestPath<double, Totals::kept>;

/// Scores the keys of each chord on the way from `start`, through the tune forwards or backwards.
KeySearch search_keys(const KeyLattice& lattice, int n, int start, bool backwards) {
  KeySearch search;
  for (int column = 0; column <= n; ++column) {
    const int i = backwards ? n - column : column - 1;
    const int cheapest = column == 0 ? 0 : search.best_state();
    search.extend([&](int /*column*/, auto state) {
      for (int k = 0; k < key_count; ++k) {
        state(column > 0   ? -lattice.stay(k, i)
              : k == start ? 0
                           : impossible<double>,
              [&](auto arc) {
                // All other changes cost the same, so only that from the cheapest key can win.
                for (const int from : {k, lattice.swing_partner(k), cheapest})
                  arc(from, -lattice.change(from, k, backwards ? i + 1 : i));
              });
      }
    });
  }
  return search;
}

/// The cheapest keys for `n` chords, on the way from the home key to `destination`.
LocalKeys cheapest_keys(const KeyLattice& lattice, int n, Key destination) {
  const KeySearch ahead = search_keys(lattice, n, lattice.position(destination), true);
  const KeySearch behind = search_keys(lattice, n, 0, false);
  LocalKeys found;

  for (int i = 0, current = 0; i < n; ++i) {
    // In a tie the old key holds for as long as it can.
    const int previous = current;
    const auto onward = [&](int k) { return lattice.change(previous, k, i) - ahead.total(n - i, k); };
    for (int k = 0; k < key_count; ++k) {
      if (onward(k) < onward(current) - 1e-6) current = k;
    }
    const auto through = [&](int k) {
      return behind.total(i + 1, k) + lattice.stay(k, i) + ahead.total(n - i, k);
    };
    double total = 0;
    for (int k = 0; k < key_count; ++k) total += std::exp(through(k) - through(current));
    found.keys.push_back(lattice.key(current));
    found.confidence.push_back(std::min(1.0, 1 / total));
  }
  return found;
}

}  // namespace

LocalKeys find_local_keys(const Progression& progression, const Usages& usages, Key home) {
  const KeyLattice lattice(progression, usages, home);
  const int n = progression.size();
  LocalKeys found = cheapest_keys(lattice, n, home);
  if (found.keys.front() == home || !progression.resolves_at_once(n - 1)) return found;
  return cheapest_keys(lattice, n, found.keys.front());
}

}  // namespace jazzccg::analysis::cadences
