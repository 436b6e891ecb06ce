// Standard MIDI files from lists of notes, for tests and benchmarks.
#pragma once

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

namespace jazzccg::testing {

inline std::string raw_bytes(std::initializer_list<int> bytes) {
  std::string text;
  for (const int byte : bytes) text += static_cast<char>(byte);
  return text;
}

inline std::string midi_chunk(const std::string& kind, const std::string& data) {
  const auto size = static_cast<int>(data.size());
  return kind + raw_bytes({size >> 24, size >> 16, size >> 8, size}) + data;
}

/// Times are in quarter notes.
class MidiTrack {
 public:
  MidiTrack& event(double time, std::initializer_list<int> bytes) {
    events_.emplace_back(std::lround(480 * std::max(time, 0.0)), raw_bytes(bytes));
    return *this;
  }
  MidiTrack& note(double onset, double length, int height, int channel = 0, int velocity = 80) {
    return event(onset, {0x90 + channel, height, velocity})
        .event(onset + length, {0x80 + channel, height, 0});
  }
  MidiTrack& chord(double onset, double length, std::initializer_list<int> heights) {
    for (const int height : heights) note(onset, length, height);
    return *this;
  }
  MidiTrack& meter(double time, int beats, int power_of_unit) {
    return event(time, {0xFF, 0x58, 4, beats, power_of_unit, 24, 8});
  }

  std::string chunk() const {
    auto events = events_;
    std::ranges::stable_sort(events, {}, &std::pair<long, std::string>::first);
    std::string data;
    long now = 0;
    for (const auto& [ticks, bytes] : events) {
      const long delta = ticks - std::exchange(now, ticks);
      for (int shift = 21; shift > 0; shift -= 7) {
        if (delta >> shift > 0) data += static_cast<char>(0x80 | (delta >> shift & 0x7F));
      }
      data.append(1, static_cast<char>(delta & 0x7F)).append(bytes);
    }
    return midi_chunk("MTrk", data + raw_bytes({0, 0xFF, 0x2F, 0}));
  }

 private:
  std::vector<std::pair<long, std::string>> events_;
};

inline std::string midi_header(int format, int tracks, int division = 480) {
  return midi_chunk("MThd", raw_bytes({0, format, tracks >> 8, tracks, division >> 8, division}));
}

inline std::string midi_file(const std::vector<MidiTrack>& tracks) {
  std::string bytes = midi_header(tracks.size() > 1 ? 1 : 0, static_cast<int>(tracks.size()));
  for (const MidiTrack& track : tracks) bytes += track.chunk();
  return bytes;
}

/// C, G/B, Am7 and F, a bar each, over and over: a bass, a chord on each beat, and a tune.
inline MidiTrack pop_song(int bars, int semitones = 0, double start = 0) {
  constexpr int chords[4][5] = {
      {36, 55, 60, 64, 72}, {35, 55, 59, 62, 74}, {33, 55, 60, 64, 76}, {41, 57, 60, 65, 72}};
  MidiTrack track;
  for (int bar = 0; bar < bars; ++bar) {
    const int* heights = chords[bar % 4];
    track.note(start + 4 * bar, 4, heights[0] + semitones);
    for (int beat = 0; beat < 4; ++beat) {
      for (int voice = 1; voice < 5; ++voice)
        track.note(start + 4 * bar + beat, 1, heights[voice] + semitones, 0, voice == 4 ? 110 : 70);
    }
  }
  return track;
}

}  // namespace jazzccg::testing
