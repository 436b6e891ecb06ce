#include "analysis/polyphonic/sound.hpp"

#include <algorithm>
#include <cmath>

#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg::polyphonic {
namespace {

/// Bounds the work on a file of many short bars with tiny beats.
constexpr double most_beats_in_bar = 16;

std::vector<Beat> empty_beats(const Tune& tune) {
  std::vector<Beat> beats;
  for (int index = 0; index < std::ssize(tune.bars); ++index) {
    const Bar& bar = tune.bars[index];
    const double length =
        std::max(bar.meter.unit <= 4 ? 1 : beat_length(bar.meter), bar.duration / most_beats_in_bar);
    // A pickup may start inside a beat.
    double next = bar.onset - std::fmod(lead_in(tune.bars, index) + time_tolerance, length) + time_tolerance;
    for (double onset = bar.onset; onset < bar.onset + bar.duration - 100 * time_tolerance;
         onset = snapped(next += length))
      beats.push_back({onset, index, metric_place(tune.bars, index, onset).level, {.beats = 1}});
  }
  return beats;
}

/// The value that this share of the notes stay below.
int quantile_of(const std::vector<ScoreNote>& notes, auto member, double share) {
  std::vector<int> values;
  values.reserve(notes.size());
  for (const ScoreNote& note : notes) values.push_back(note.*member);
  const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
  std::ranges::nth_element(values, place);
  return *place;
}

/// Follows which keys are down, slot by slot.
class Keyboard {
 public:
  Keyboard(const std::vector<ScoreNote>& notes, int shift)
      : notes_(notes), soft_velocity_(quantile_of(notes, &ScoreNote::velocity, 0.6)), shift_(shift) {}

  /// A note belongs to the slot whose start is nearest to its own.
  void hear(double start, double length, int slot, Sound& sound) {
    const double middle = start + length / 2;
    std::erase_if(down_, [&](const DownKey& key) { return key.end < middle; });
    for (DownKey& key : down_) key.struck = false;
    for (; next_ < notes_.size() && notes_[next_].onset < middle; ++next_) strike(notes_[next_]);
    unsigned heard = 0, inner = 0, soft = 0;
    const auto count_once = [](unsigned& seen, int pitch, std::uint8_t& count) {
      count += (seen >> pitch & 1) ^ 1;
      seen |= 1U << pitch;
    };
    for (const DownKey& key : down_) {
      const int pitch = key.height % 12;
      const bool is_inner = &key != &down_.back() || key.height - shift_ < middle_c;
      Presence& presence = sound.of[pitch];
      count_once(heard, pitch, presence.length);
      if (is_inner) count_once(inner, pitch, presence.inner_length);
      if (key.soft) count_once(soft, pitch, presence.soft_length);
      if (&key == &down_.front()) ++presence.bass_length;
      presence.lowest = std::min(presence.lowest, key.height);
      if (!key.struck) continue;
      ++presence.onsets;
      if (is_inner) ++presence.inner_onsets;
      presence.first_onset = std::min(presence.first_onset, static_cast<std::uint8_t>(slot));
      presence.lowest_struck = std::min(presence.lowest_struck, key.height);
      if (2 * slot < slots_in_beat) sound.first_bass = std::min<int>(sound.first_bass, key.height);
    }
  }

 private:
  static constexpr int middle_c = 60;

  struct DownKey {
    double end = 0;
    std::uint8_t height = 0;
    bool soft = false;
    bool struck = false;
  };

  void strike(const ScoreNote& note) {
    if (note.duration == 0) return;
    int height = note.height;
    while (height < 0 || height >= no_height) height += height < 0 ? 12 : -12;
    auto key = std::ranges::lower_bound(down_, height, {}, &DownKey::height);
    if (key == down_.end() || key->height != height)
      key = down_.insert(key, {.height = static_cast<std::uint8_t>(height)});
    key->end = std::max(key->end, note.end());
    key->soft = note.velocity <= soft_velocity_ || (key->struck && key->soft);
    key->struck = true;
  }

  const std::vector<ScoreNote>& notes_;
  int soft_velocity_;
  int shift_;
  std::size_t next_ = 0;
  std::vector<DownKey> down_;  ///< From the lowest up.
};

void add_capped(std::uint8_t& count, int more) {
  count = static_cast<std::uint8_t>(std::min(count + more, UINT8_MAX));
}

}  // namespace

void Sound::append(const Sound& next) {
  if (beats == 0) first_bass = next.first_bass;
  for (std::size_t pitch = 0; pitch < of.size(); ++pitch) {
    Presence& own = of[pitch];
    const Presence& more = next.of[pitch];
    if (more.length == 0) continue;
    for (const auto count : {&Presence::length, &Presence::inner_length, &Presence::bass_length,
                             &Presence::soft_length, &Presence::onsets, &Presence::inner_onsets})
      add_capped(own.*count, more.*count);
    own.first_onset =
        static_cast<std::uint8_t>(std::min<int>(own.first_onset, slots_in_beat * beats + more.first_onset));
    own.lowest = std::min(own.lowest, more.lowest);
    own.lowest_struck = std::min(own.lowest_struck, more.lowest_struck);
  }
  beats += next.beats;
}

int Sound::lowest() const { return std::ranges::min(of, {}, &Presence::lowest).lowest; }
int Sound::lowest_struck() const { return std::ranges::min(of, {}, &Presence::lowest_struck).lowest_struck; }

std::vector<Beat> beats_of(const Tune& tune) {
  std::vector<Beat> beats = empty_beats(tune);
  constexpr int usual_median = 65;
  const int shift = quantile_of(tune.score->notes, &ScoreNote::height, 0.5) - usual_median;
  Keyboard keyboard(tune.score->notes, shift);
  for (std::size_t index = 0; index < beats.size(); ++index) {
    Beat& beat = beats[index];
    beat.shift = shift;
    const double end = index + 1 < beats.size() ? beats[index + 1].onset : end_of_bars(tune);
    const double length = (end - beat.onset) / slots_in_beat;
    for (int slot = 0; slot < slots_in_beat; ++slot)
      keyboard.hear(beat.onset + slot * length, length, slot, beat.sound);
  }
  return beats;
}

}  // namespace jazzccg::polyphonic
