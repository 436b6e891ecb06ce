#include "analysis/polyphonic/change_cues.hpp"

#include <algorithm>

#include "analysis/polyphonic/grades.hpp"

namespace jazzccg::polyphonic {
namespace {

class ChangeListener {
 public:
  explicit ChangeListener(const std::vector<Beat>& beats) : beats_(beats), novelty_(beats.size()) {
    for (int beat = 0; beat < std::ssize(beats); ++beat) novelty_[beat] = novelty_at(beat);
  }

  ChangeCues cues(int beat) const {
    const int level = std::min(static_cast<int>(beats_[beat].level), 3);
    const int bass = at(beat).first_bass;
    const auto fall_to = [&](int other) {
      return bass == no_height ? 0
                               : 1 + grade(other == no_height ? other : other - bass, {-7, -2, 0, 1, 3, 8});
    };
    const int before = std::min(at(beat - 1).lowest(), at(beat - 2).lowest());
    int on_beat = 0;
    int held = 0;
    for (const Presence& presence : at(beat).of) {
      on_beat += presence.first_onset == 0 ? 1 : 0;
      held += presence.length > 0 && presence.onsets == 0 ? 1 : 0;
    }
    const auto lead = [](float difference) {
      return grade(difference, {-0.3F, -0.15F, -0.05F, 0.05F, 0.15F, 0.3F, 0.45F});
    };
    const int own = grade(novelty_[beat], {0.05F, 0.15F, 0.25F, 0.35F, 0.5F, 0.65F, 0.8F});
    return bytes(
        level + 4 * own, fall_to(before) + 8 * fall_to(at(beat + 1).lowest_struck()),
        (bass == no_height ? 0 : 1 + grade(bass - beats_[beat].shift, {43, 48, 53, 58, 63, 70})) +
            (bass != no_height && before != no_height && bass % 12 == before % 12 ? 8 : 0) + 16 * level,
        std::min(on_beat, 5) + 6 * std::min(held, 3), lead(pulse(beat, 2) - pulse(beat + 1, 2)) + 8 * level,
        lead(pulse(beat, 4) - pulse(beat + 2, 4)) +
            8 * grade(pulse(beat, 4), {0.1F, 0.2F, 0.3F, 0.4F, 0.5F, 0.6F, 0.7F}),
        lead(novelty_[beat] - novelty(beat - 1)) + 8 * lead(novelty_[beat] - novelty(beat + 1)),
        fall_to(at(beat - 1).lowest_struck()) + 8 * own);
  }

 private:
  const Sound& at(int beat) const { return sound_at(beats_, beat); }

  /// From 0 to 1: how new the accompaniment is after this beat, and whether a low note marks it.
  float novelty_at(int beat) const {
    int all = 1;
    int changed = 0;
    for (int pitch = 0; pitch < 12; ++pitch) {
      const auto weight = [&](int near, int far) {
        return std::min(2 * at(near).of[pitch].inner_length + at(far).of[pitch].inner_length, 6);
      };
      const int after = weight(beat, beat + 1);
      all += after;
      changed += std::max(0, after - weight(beat - 1, beat - 2));
    }
    const int bass = at(beat).first_bass;
    const bool marked = bass < std::min(at(beat - 1).lowest_struck(), at(beat + 1).lowest_struck()) &&
                        bass - beats_[beat].shift < 60;
    return 0.7F * static_cast<float>(changed) / static_cast<float>(all) + (marked ? 0.3F : 0);
  }

  float novelty(int beat) const { return beat >= 0 && beat < std::ssize(novelty_) ? novelty_[beat] : 0; }

  /// The mean novelty at this place in nearby cycles: the piece's own harmonic rhythm, wherever its bar lines
  /// are.
  float pulse(int beat, int cycle) const {
    constexpr int reach = 3;
    float sum = 0;
    for (int away = -reach; away <= reach; ++away) sum += novelty(beat + away * cycle);
    return sum / (2 * reach + 1);
  }

  const std::vector<Beat>& beats_;
  std::vector<float> novelty_;
};

}  // namespace

std::vector<ChangeCues> change_cues_of(const std::vector<Beat>& beats) {
  const ChangeListener listener(beats);
  std::vector<ChangeCues> cues(beats.size());
  for (int beat = 0; beat < std::ssize(beats); ++beat) cues[beat] = listener.cues(beat);
  return cues;
}

}  // namespace jazzccg::polyphonic
