#include "analysis/polyphonic/pop/features.hpp"

#include <algorithm>
#include <bit>

#include "analysis/polyphonic/grades.hpp"

namespace jazzccg::polyphonic::pop {
namespace {

/// `sound` is that of the beats from `start` on.
Stretch stretch_of(const std::vector<Beat>& all, int start, const Sound& sound) {
  const auto at = [&](int beat) -> const Sound& { return sound_at(all, beat); };
  const int beats = sound.beats;
  const int lowest = sound.lowest();
  const int first_lowest = at(start).lowest();
  const int lowest_struck = sound.lowest_struck();
  // In sixteenths of the stretch, from none to all in seven steps.
  const auto share = [&](int slots) {
    return slots == 0 ? 0 : 1 + grade(4 * slots / beats, {3, 5, 8, 12, 16});
  };
  Stretch seen;
  std::array<int, 12> claim_to_bass{};
  for (int pitch = 0; pitch < 12; ++pitch) {
    const Presence& own = sound.of[pitch];
    const auto nearby = [&](int beat) {
      return at(beat).of[pitch].inner_length > 0 ? 2 : at(beat).of[pitch].length > 0 ? 1 : 0;
    };
    const int around = 3 * nearby(start - 1) + nearby(start + beats);
    if (own.length == 0) {
      seen.tones[pitch].back() = static_cast<std::uint8_t>(around);
      continue;
    }
    const int entry =
        own.onsets == 0 ? 0
                        : 1 + grade<int>(own.first_onset,
                                         {1, std::min(4, 2 * beats), std::max(3, 2 * beats), 4 * beats - 2});
    const int octave = grade(own.lowest - all[start].shift, {48, 55, 60, 65, 70, 76});
    const int low =
        (own.lowest == lowest ? 1 : 0) + (own.lowest_struck == lowest_struck && own.onsets > 0 ? 2 : 0);
    const bool opens = sound.first_bass != no_height && sound.first_bass % 12 == pitch;
    const int in_last = at(start + beats - 1).of[pitch].length > 0 ? 1 : 0;
    seen.tones[pitch] =
        bytes(share(own.length) + 7 * (beats - 1),
              1 + share(own.inner_length) + 7 * std::min<int>(own.inner_onsets, 4),
              1 + share(own.bass_length) +
                  7 * (low == 3  ? 2
                       : low > 0 ? 1
                                 : 0) +
                  (opens ? 21 : 0),
              1 + octave + 7 * entry, 1 + share(own.soft_length) + 7 * std::min<int>(own.onsets, 4),
              1 + entry + 6 * in_last + 12 * (beats - 1),
              around + 9 * (own.inner_length > 0 ? 2 : 1) + (own.onsets == 0 ? 18 : 0));
    seen.as_bass[pitch] = bytes(
        1 + share(own.bass_length) + 7 * low,
        1 + entry + 6 * grade(own.lowest - lowest, {1, 3, 6, 8, 12, 17}),
        1 + octave + (opens ? 7 : 0) + (first_lowest != no_height && first_lowest % 12 == pitch ? 14 : 0),
        1 + low + (opens ? 4 : 0) + 8 * (beats - 1));
    const bool accompanies = own.inner_length > 0;
    const std::array<bool, tone_sets> in_set = {true,
                                                accompanies,
                                                own.soft_length > 0 && share(own.inner_length) > 2,
                                                accompanies && own.first_onset < 2,
                                                accompanies && own.lowest - all[start].shift < 64,
                                                share(own.inner_length) > 3,
                                                own.inner_onsets > 0 && own.soft_length > 0,
                                                nearby(start) == 2 || (beats > 1 && nearby(start + 1) == 2)};
    for (std::size_t set = 0; set < in_set.size(); ++set) seen.sets[set] |= (in_set[set] ? 1 : 0) << pitch;
    claim_to_bass[pitch] = 1 + share(own.bass_length) + 2 * low + (opens ? 6 : 0);
  }
  for (std::uint8_t& bass : seen.basses) {
    bass = static_cast<std::uint8_t>(std::ranges::max_element(claim_to_bass) - claim_to_bass.begin());
    claim_to_bass[bass] = 0;
  }
  seen.fullness = static_cast<std::uint8_t>(std::min(std::popcount(seen.sets[0]), 3) +
                                            4 * std::min(std::popcount(seen.sets[1]), 3) +
                                            16 * (lowest_struck == no_height              ? 0
                                                  : lowest_struck - all[start].shift < 60 ? 1
                                                                                          : 2));
  return seen;
}

}  // namespace

std::vector<BeatLayer> layers_of(const std::vector<Beat>& beats, const std::vector<int>& signatures) {
  const std::vector<ChangeCues> cues = change_cues_of(beats);
  std::vector<BeatLayer> layers(beats.size());
  for (int beat = 0; beat < std::ssize(beats); ++beat) {
    BeatLayer& layer = layers[beat];
    layer.level = beats[beat].level;
    layer.tonic = static_cast<std::uint8_t>(NoteName{signatures[beats[beat].bar]}.pitch_class().number());
    layer.cues = cues[beat];
    Sound sound;
    for (Stretch& stretch : layer.stretches) {
      sound.append(sound_at(beats, beat + sound.beats));
      stretch = stretch_of(beats, beat, sound);
    }
  }
  return layers;
}

}  // namespace jazzccg::polyphonic::pop
