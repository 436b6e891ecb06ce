#pragma once

#include <array>

#include "analysis/harmony.hpp"

namespace jazzccg::analysis {

/// A key before it is spelled.
struct Tonality {
  PitchClass tonic;
  Mode mode = Mode::major;

  /// Major keys count from 0, minor keys from 12 and keys without a mode from 24.
  constexpr int index() const { return 12 * static_cast<int>(mode) + tonic.number(); }
  constexpr bool is_minor() const { return mode == Mode::minor; }
  /// The semitones from the tonic up to a chord's root.
  constexpr int degree_of(const Harmony& chord) const { return (chord.root - tonic).semitones(); }
  constexpr Tonality relative() const {
    return is_minor() ? Tonality{tonic + Interval(3), Mode::major}
                      : Tonality{tonic + Interval(9), Mode::minor};
  }
  friend constexpr bool operator==(Tonality, Tonality) = default;
};

inline constexpr int key_count = 24;
inline constexpr int tonality_count = 36;

constexpr Tonality tonality_of(Key key) { return {key.tonic.pitch_class(), key.mode}; }

/// The key of which a chord would be the tonic.
inline Tonality key_on(const Harmony& chord) {
  return {chord.root, chord.quality.third == Third::minor ? Mode::minor : Mode::major};
}

/// The major and minor keys, starting with `first`. Ties that are settled in this order fall the
/// same way in every transposition.
constexpr std::array<Tonality, key_count> keys_from(Tonality first) {
  std::array<Tonality, key_count> keys;
  for (int i = 0; i < key_count; ++i) {
    keys[i] = {first.tonic + Interval(5 * (i / 2)),
               first.is_minor() == (i % 2 == 0) ? Mode::minor : Mode::major};
  }
  return keys;
}

/// The key that wins ties: the user's home key, or else that of the opening chord.
inline Tonality favoured_key(Harmonies harmonies, const std::optional<Key>& home_key) {
  return home_key ? tonality_of(*home_key) : key_on(harmonies.front());
}

}  // namespace jazzccg::analysis
