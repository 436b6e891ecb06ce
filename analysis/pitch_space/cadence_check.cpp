#include "analysis/pitch_space/cadence_check.hpp"

#include "analysis/pitch_space/functions.hpp"

namespace jazzccg::analysis::pitch_space {
namespace {

bool closes_in(Harmonies harmonies, int last, Key key) {
  using enum ChordFunction;
  const std::optional<ChordFunction> approach = function_in(harmonies, last - 1, key);
  return function_in(harmonies, last, key) == tonic &&
         (approach == dominant || approach == subdominant || approach == subdominant_minor);
}

/// Moves the end of a phrase to `key`, as far back as it was in `old_key` or its relative and reads in `key`.
void move_phrase(Harmonies harmonies, int first, int last, Key key, std::vector<Key>& keys) {
  const Key old_key = keys[last];
  for (int i = last; i >= first; --i) {
    const bool movable =
        i >= last - 1 || keys[i] == key || keys[i] == old_key || keys[i] == relative_of(old_key);
    if (!movable || !function_in(harmonies, i, key)) return;
    keys[i] = key;
  }
}

/// Whether the phrase, which has two chords or more, closes once it is checked.
bool check_phrase(Harmonies harmonies, int first, int last, std::vector<Key>& keys) {
  std::vector<Key> candidates = {keys[last], relative_of(keys[last])};
  if (last + 1 == count(harmonies)) {
    if (function_in(harmonies, last, keys[last]) == ChordFunction::dominant) return true;  // A half cadence.
    candidates.push_back(key_of_tonic(harmonies[last]));
  }
  for (const Key key : candidates) {
    if (!closes_in(harmonies, last, key)) continue;
    move_phrase(harmonies, first, last, key, keys);
    return true;
  }
  return false;
}

}  // namespace

std::vector<int> check_cadences(Harmonies harmonies, std::vector<Key>& keys) {
  std::vector<int> unclosed;
  for (int first = 0, last = 0; last < count(harmonies); ++last) {
    const bool on_tonic = function_in(harmonies, last, keys[last]) == ChordFunction::tonic;
    if (!on_tonic && last + 1 < count(harmonies)) continue;
    if (first < last) {
      if (!check_phrase(harmonies, first, last, keys)) unclosed.push_back(last);
      // An opening tonic has no cadence of its own, and follows the first phrase to the relative key.
      if (first == 1 && keys[1] == relative_of(keys[0]) && keys[1] == key_of_tonic(harmonies[0]))
        keys[0] = keys[1];
    } else if (last > 0 && keys[last] == relative_of(keys[last - 1]) &&
               function_in(harmonies, last, keys[last - 1])) {
      keys[last] = keys[last - 1];  // A further tonic prolongs the cadence before it.
    }
    first = last + 1;
  }
  return unclosed;
}

}  // namespace jazzccg::analysis::pitch_space
