#include "models/keys/cues.hpp"

#include <algorithm>

namespace jazzccg::keys {

void score_cues(std::span<const Cue> cues, const float* rows, ByKey& scores) {
  for (auto cue = cues.begin(); cue != cues.end();) {
    const int pitch = cue->pitch;
    ByKey sum{};
    for (; cue != cues.end() && cue->pitch == pitch; ++cue) {
      for (int key = 0; key < key_count; ++key) sum[key] += cue->value * rows[cue->row * key_count + key];
    }
    for (int key = 0; key < key_count; ++key) scores[moved(key, pitch)] += sum[key];
  }
}

void count_cues(std::span<const Cue> cues, const ByKey& amounts, float* rows) {
  for (auto cue = cues.begin(); cue != cues.end();) {
    const int pitch = cue->pitch;
    ByKey seen;
    for (int key = 0; key < key_count; ++key) seen[key] = amounts[moved(key, pitch)];
    for (; cue != cues.end() && cue->pitch == pitch; ++cue) {
      for (int key = 0; key < key_count; ++key) rows[cue->row * key_count + key] += cue->value * seen[key];
    }
  }
}

}  // namespace jazzccg::keys
