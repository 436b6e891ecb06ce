// Keys compare by their spelling. A search that ignores spelling keeps to the plain keys of `key_on`.
#pragma once

#include <array>

#include "music/intervals.hpp"

namespace jazzccg {

/// The major and minor keys. With those that have no mode there are `key_index_count`.
inline constexpr int key_count = 24;
inline constexpr int key_index_count = 36;

constexpr bool is_minor(Key key) { return key.mode == Mode::minor; }
constexpr PitchClass tonic_of(Key key) { return key.tonic.pitch_class(); }

/// Sharps in the key's signature; negative for flats.
constexpr int signature_of(Key key) { return key.tonic.fifths - (is_minor(key) ? 3 : 0); }

/// The plain key on a pitch: its tonic is spelled from Db to F#.
constexpr Key key_on(PitchClass tonic, Mode mode) {
  constexpr std::array fifths = {0, -5, 2, -3, 4, -1, 6, 1, -4, 3, -2, 5};
  return {{fifths[tonic.number()]}, mode};
}
constexpr Key plain_key(Key key) { return key_on(tonic_of(key), key.mode); }

/// Major keys count from 0, minor keys from 12 and keys without a mode from 24.
constexpr int index_of(Key key) { return 12 * static_cast<int>(key.mode) + tonic_of(key).number(); }
constexpr Key key_at(int index) { return key_on(PitchClass(index), Mode(index / 12)); }

constexpr Key relative_of(Key key) {
  return is_minor(key) ? key_on(tonic_of(key) + flat_third, Mode::major)
                       : key_on(tonic_of(key) + major_sixth, Mode::minor);
}

/// The major and minor keys, starting with `first`. Ties that are settled in this order fall the
/// same way in every transposition.
constexpr std::array<Key, key_count> keys_from(Key first) {
  std::array<Key, key_count> keys;
  PitchClass tonic = tonic_of(first);
  for (int i = 0; i < key_count; i += 2, tonic = tonic + perfect_fourth) {
    keys[i] = key_on(tonic, is_minor(first) ? Mode::minor : Mode::major);
    keys[i + 1] = key_on(tonic, is_minor(first) ? Mode::major : Mode::minor);
  }
  return keys;
}

}  // namespace jazzccg
