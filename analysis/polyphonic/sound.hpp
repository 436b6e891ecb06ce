// What is heard in each beat, and in a stretch of beats, whatever parts the notes are shared among.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "analysis/polyphonic/metre.hpp"

namespace jazzccg::polyphonic {

inline constexpr int slots_in_beat = 4;
inline constexpr int no_height = 128;

/// One pitch class in a stretch. Lengths are in slots.
struct Presence {
  std::uint8_t length = 0;
  std::uint8_t inner_length = 0;  ///< Below the melody.
  std::uint8_t bass_length = 0;   ///< As the lowest note.
  std::uint8_t soft_length = 0;   ///< No louder than the piece's accompaniment.
  std::uint8_t onsets = 0;
  std::uint8_t inner_onsets = 0;
  std::uint8_t first_onset = UINT8_MAX;  ///< A slot.
  std::uint8_t lowest = no_height;
  std::uint8_t lowest_struck = no_height;
};

struct Sound {
  std::array<Presence, 12> of;
  int beats = 0;
  int first_bass = no_height;  ///< The lowest note that starts in the first half of the first beat.

  /// Lengthens the stretch by the one that follows it.
  void append(const Sound& next);
  int lowest() const;
  int lowest_struck() const;
};

struct Beat {
  double onset = 0;
  int bar = 0;
  Level level = Level::downbeat;
  Sound sound;
  int shift = 0;  ///< How much higher the piece lies than most. Registers count from here, so transposing
                  ///< changes none.
};

/// Silence beyond the ends.
inline const Sound& sound_at(const std::vector<Beat>& beats, int beat) {
  static constexpr Sound silence{.beats = 1};
  return beat >= 0 && beat < std::ssize(beats) ? beats[beat].sound : silence;
}

/// The beats of all bars. In 2/2 they are quarter notes.
std::vector<Beat> beats_of(const Tune& tune);

}  // namespace jazzccg::polyphonic
