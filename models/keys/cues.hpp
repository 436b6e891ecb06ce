#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "music/key.hpp"

namespace jazzccg::keys {

/// A value for each key. Pitches count from an origin that moves with the tune, so transposing changes
/// nothing.
using ByKey = std::array<float, key_count>;

/// Keys, as a bit for each index.
using KeySet = std::uint32_t;
inline constexpr KeySet any_key = (1U << key_count) - 1;

/// An observation about a pitch. Its row has a weight for each key, counted from that pitch.
struct Cue {
  std::uint16_t row = 0;
  std::uint8_t pitch = 0;
  float value = 1;
};

/// The key that lies `semitones` above another, in the same mode.
constexpr int moved(int key, int semitones) {
  const int tonic = key % 12 + semitones;
  return key / 12 * 12 + (tonic >= 12 ? tonic - 12 : tonic);
}

/// Adds to each key the score that the cues give it. Cues of one pitch should stand together.
void score_cues(std::span<const Cue> cues, const float* rows, ByKey& scores);
/// The reverse: adds each key's amount to the weights that score it.
void count_cues(std::span<const Cue> cues, const ByKey& amounts, float* rows);

}  // namespace jazzccg::keys
