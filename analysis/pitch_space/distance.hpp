#pragma once

#include <array>
#include <cstdint>

#include "analysis/harmony.hpp"

namespace jazzccg::analysis::pitch_space {

/// A chord heard in a key, with its basic space.
struct Location {
  Key key;
  int step = 0;  ///< The root's scale step, from 0.
  bool has_seventh = false;
  /// Root, fifth, triad, seventh and diatonic level, as sets of pitch classes. Each holds the one before.
  std::array<std::uint16_t, 5> levels{};
  int signature = 0;
};

Location locate(PitchClass root, Quality quality, Key key);
Location locate_tonic(Key key);

/// Lerdahl's distance, with Sakamoto's pivot regions and Arn's major-minor switch cost.
class Space {
 public:
  explicit Space(double switch_cost);

  /// A chord with its distances to and from the tonic of each key, through pivot regions.
  struct Waypoint {
    Location location;
    std::array<double, key_count> to_tonic;
    std::array<double, key_count> from_tonic;  ///< Infinite for a key that is not close to the chord's.
  };

  Waypoint waypoint(const Location& location) const;
  double distance(const Waypoint& from, const Waypoint& to) const;
  double distance(const Location& from, const Location& to) const {
    return distance(waypoint(from), waypoint(to));
  }

 private:
  /// region + chord + basic space, which holds between close keys.
  double direct(const Location& from, const Location& to) const;

  double switch_cost_;
  std::array<Location, key_count> tonics_;
  std::array<std::array<double, key_count>, key_count> between_regions_;
};

}  // namespace jazzccg::analysis::pitch_space
