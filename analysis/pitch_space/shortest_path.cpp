#include "analysis/pitch_space/shortest_path.hpp"

#include <algorithm>

#include "analysis/pitch_space/functions.hpp"
#include "engine/search/best_path.hpp"

namespace jazzccg::analysis::pitch_space {
namespace {

/// Relative keys give equally short paths. Of those, the one that keeps nearer its tonics wins.
constexpr double tie_weight = 1.0 / (1 << 24);
constexpr double opening_emphasis = 4;

std::vector<Space::Waypoint> readings_of(Harmonies harmonies, int index, const Space& space, Key favoured) {
  std::vector<Space::Waypoint> readings;
  for (const Key key : keys_from(favoured)) {
    if (function_in(harmonies, index, key)) {
      readings.push_back(space.waypoint(locate(harmonies[index].root, harmonies[index].quality, key)));
    }
  }
  return readings;
}

}  // namespace

std::vector<Key> shortest_path(Harmonies harmonies, const Space& space, const std::optional<Key>& home) {
  const Key favoured = keys_from(favoured_key(harmonies, home)).front();  // Always has a mode.
  std::vector<Space::Waypoint> before;
  if (home) before.push_back(space.waypoint(locate_tonic(favoured)));
  ByState<Key> keys_of_states;
  BestPath<double> search;
  for (int i = 0; i < count(harmonies); ++i) {
    std::vector<Space::Waypoint> readings = readings_of(harmonies, i, space, favoured);
    search.extend([&](int /*column*/, auto state) {
      for (const Space::Waypoint& reading : readings) {
        const double from_home = i == 0 && home ? space.distance(before[0], reading) : 0;
        const double tie =
            tie_weight * (i == 0 ? opening_emphasis : 1) * reading.from_tonic[index_of(reading.location.key)];
        state(-from_home - tie, [&](auto arc) {
          for (int from = 0; from < count(before); ++from) arc(from, -space.distance(before[from], reading));
        });
        keys_of_states.add(reading.location.key);
      }
    });
    keys_of_states.end_column();
    before = std::move(readings);
  }
  std::vector<Key> keys;
  for (const int state : search.best().states) keys.push_back(keys_of_states[count(keys)][state]);
  return keys;
}

}  // namespace jazzccg::analysis::pitch_space
