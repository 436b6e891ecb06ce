#include "analysis/pitch_space/distance.hpp"

#include <algorithm>
#include <initializer_list>
#include <limits>

#include "music/modality.hpp"

namespace jazzccg::analysis::pitch_space {
namespace {

constexpr double far_away = std::numeric_limits<double>::infinity();
constexpr int seventh_level = 3;

/// The scale step of each degree. A chromatic degree is a flattened step, except for #IV.
constexpr std::array<int, 12> scale_steps = {0, 1, 1, 2, 2, 3, 3, 4, 5, 5, 6, 6};

std::uint16_t pitch_set(PitchClass base, std::initializer_list<int> intervals) {
  std::uint16_t set = 0;
  for (const int interval : intervals) set |= 1U << (base + Interval(interval)).number();
  return set;
}

PitchClass major_tonic_of(Key key) { return tonic_of(is_minor(key) ? relative_of(key) : key); }

int steps_round_circle(int steps, int size) {
  steps = (steps % size + size) % size;
  return std::min(steps, size - steps);
}

int region_distance(const Location& a, const Location& b) {
  return steps_round_circle(b.signature - a.signature, 12);
}

/// The pivot regions of a key: the parallel key and those within one accidental.
bool are_close(const Location& a, const Location& b) {
  return a.key.tonic == b.key.tonic || region_distance(a, b) <= 1;
}

int chord_distance(const Location& from, const Location& to) {
  const int steps = scale_steps[(tonic_of(to.key) - tonic_of(from.key)).semitones()] + to.step - from.step;
  return steps_round_circle(2 * steps, 7);  // Two fifths make one step.
}

/// The tones that are new at each level. A triad has no level for the seventh.
int basic_space_distance(const Location& from, const Location& to) {
  int distance = 0;
  for (int level = 0; level < count(to.levels); ++level) {
    if (level == seventh_level && !to.has_seventh) continue;
    distance += notes_in(to.levels[level] & ~from.levels[level]);
  }
  return distance;
}

}  // namespace

Location locate(PitchClass root, Quality quality, Key key) {
  // In the order of the enumerations. A missing tone doubles the root.
  constexpr std::array thirds = {4, 3, 5, 0};
  constexpr std::array fifths = {7, 6, 8, 0};
  constexpr std::array sevenths = {0, 10, 11, 9};
  Location location{plain_key(key), scale_steps[(root - tonic_of(key)).semitones()],
                    quality.seventh != Seventh::none};
  location.signature = signature_of(key);
  location.levels = {pitch_set(root, {0}), pitch_set(root, {fifths[static_cast<int>(quality.fifth)]}),
                     pitch_set(root, {thirds[static_cast<int>(quality.third)]}),
                     pitch_set(root, {sevenths[static_cast<int>(quality.seventh)]}),
                     pitch_set(major_tonic_of(key), {0, 2, 4, 5, 7, 9, 11})};
  for (int level = 1; level < count(location.levels); ++level)
    location.levels[level] |= location.levels[level - 1];
  return location;
}

Location locate_tonic(Key key) {
  return locate(tonic_of(key), {.third = is_minor(key) ? Third::minor : Third::major}, key);
}

Space::Space(double switch_cost) : switch_cost_(switch_cost) {
  for (const Key key : keys_from({})) tonics_[index_of(key)] = locate_tonic(key);
  for (int a = 0; a < key_count; ++a) {
    for (int b = 0; b < key_count; ++b) {
      const bool close = are_close(tonics_[a], tonics_[b]);
      between_regions_[a][b] = close ? direct(tonics_[a], tonics_[b]) : far_away;
    }
  }
  for (int via = 0; via < key_count; ++via) {
    for (auto& from : between_regions_) {
      for (int b = 0; b < key_count; ++b) from[b] = std::min(from[b], from[via] + between_regions_[via][b]);
    }
  }
}

Space::Waypoint Space::waypoint(const Location& location) const {
  Waypoint waypoint{location};
  waypoint.to_tonic.fill(far_away);
  waypoint.from_tonic.fill(far_away);
  for (int pivot = 0; pivot < key_count; ++pivot) {
    if (!are_close(location, tonics_[pivot])) continue;
    waypoint.from_tonic[pivot] = direct(tonics_[pivot], location);
    const double to_pivot = direct(location, tonics_[pivot]);
    for (int key = 0; key < key_count; ++key) {
      waypoint.to_tonic[key] = std::min(waypoint.to_tonic[key], to_pivot + between_regions_[pivot][key]);
    }
  }
  return waypoint;
}

double Space::distance(const Waypoint& from, const Waypoint& to) const {
  if (are_close(from.location, to.location)) return direct(from.location, to.location);
  double least = far_away;
  for (int key = 0; key < key_count; ++key) least = std::min(least, from.to_tonic[key] + to.from_tonic[key]);
  return least;
}

double Space::direct(const Location& from, const Location& to) const {
  return region_distance(from, to) + (from.key.mode == to.key.mode ? 0 : switch_cost_) +
         chord_distance(from, to) + basic_space_distance(from, to);
}

}  // namespace jazzccg::analysis::pitch_space
