#include "analysis/pitch_space/shortest_path.hpp"

#include <algorithm>
#include <limits>

#include "analysis/pitch_space/functions.hpp"

namespace jazzccg::analysis::pitch_space {
namespace {

/// Relative keys give equally short paths. Of those, the one that keeps nearer its tonics wins.
constexpr double tie_weight = 1.0 / (1 << 24);
constexpr double opening_emphasis = 4;

struct Visit {
  Tonality key;
  double length = 0;
  int previous = 0;
};

std::vector<Space::Node> readings_of(Harmonies harmonies, int index, const Space& space, Tonality favoured) {
  std::vector<Space::Node> readings;
  for (const Tonality key : keys_from(favoured)) {
    if (function_in(harmonies, index, key)) {
      readings.push_back(space.node(locate(harmonies[index].root, harmonies[index].quality, key)));
    }
  }
  return readings;
}

}  // namespace

std::vector<Tonality> shortest_path(Harmonies harmonies, const Space& space, const std::optional<Key>& home) {
  const Tonality favoured = keys_from(favoured_key(harmonies, home)).front();  // Always has a mode.
  std::vector<Space::Node> before;
  if (home) before.push_back(space.node(tonic_of(favoured)));
  std::vector<std::vector<Visit>> visits = {{Visit{}}};
  for (int i = 0; i < count(harmonies); ++i) {
    std::vector<Space::Node> readings = readings_of(harmonies, i, space, favoured);
    std::vector<Visit> column;
    for (const Space::Node& reading : readings) {
      Visit best{reading.location.key, before.empty() ? 0 : std::numeric_limits<double>::infinity()};
      for (int from = 0; from < count(before); ++from) {
        const double length = visits.back()[from].length + space.distance(before[from], reading);
        if (length < best.length) best = {best.key, length, from};
      }
      best.length += tie_weight * (i == 0 ? opening_emphasis : 1) * reading.from_tonic[best.key.index()];
      column.push_back(best);
    }
    visits.push_back(std::move(column));
    before = std::move(readings);
  }

  std::vector<Tonality> keys(harmonies.size());
  auto at = std::ranges::min_element(visits.back(), {}, &Visit::length) - visits.back().begin();
  for (int i = count(harmonies); i > 0; --i) {
    keys[i - 1] = visits[i][at].key;
    at = visits[i][at].previous;
  }
  return keys;
}

}  // namespace jazzccg::analysis::pitch_space
