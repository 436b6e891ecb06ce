// The bytes of a standard MIDI file, and what they say is played.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "jazzccg/tune.hpp"

namespace jazzccg::midi {

/// Times are in quarter notes from the file's start.
struct PlayedNote {
  double onset = 0;
  double end = 0;  ///< When the key is let go.
  int height = 0;
  int velocity = 0;
  int track = 0;
  int channel = 0;
};

struct PedalChange {
  double time = 0;
  int channel = 0;
  bool down = false;
};

struct MeterChange {
  double time = 0;
  Meter meter;
};

/// Each list is in order of time.
struct Performance {
  std::vector<PlayedNote> notes;  ///< Pitched ones. There is at least one.
  std::vector<PedalChange> pedal;
  std::vector<MeterChange> meters;
  std::optional<Key> key;
  int unreleased = 0;  ///< How many notes are never let go.
};

bool has_mark(std::string_view bytes);
/// Whether these first bytes are too few to tell.
bool may_become_mark(std::string_view bytes);

/// Throws Error with the track and byte of any damage.
Performance read_events(std::string_view bytes);

}  // namespace jazzccg::midi
