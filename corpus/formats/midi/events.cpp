#include "corpus/formats/midi/events.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <tuple>
#include <utility>

#include "base/limits.hpp"
#include "music/meter.hpp"

namespace jazzccg::midi {
namespace {

constexpr std::string_view file_mark = "MThd";
constexpr std::string_view track_mark = "MTrk";
constexpr int channel_count = 16;
constexpr int drum_channel = 9;  ///< Channel 10, as musicians count.
/// From this program on, General MIDI has wood blocks, drums and sound effects.
constexpr int first_unpitched_program = 115;
constexpr int sustain_pedal = 64;
constexpr int all_sound_off = 120;
constexpr int all_notes_off = 123;
/// In quarter notes: how long a note that is never released is heard.
constexpr double ringing_time = 4;

enum Message : std::uint8_t { note_off = 8, note_on, key_pressure, control, program, channel_pressure, bend };
enum Status : std::uint8_t { exclusive = 0xF0, escape = 0xF7, meta = 0xFF };
enum MetaKind : std::uint8_t { end_of_track = 0x2F, time_signature = 0x58, key_signature = 0x59 };

/// Reads a part of the file, and never past that part's end. Track 0 is the header.
class Cursor {
 public:
  Cursor(std::string_view file, std::size_t start, int track) : bytes_(file), at_(start), track_(track) {}

  std::size_t place() const { return at_; }
  std::size_t left() const { return bytes_.size() - at_; }
  Error fault(std::string_view cause, std::size_t place) const {
    return Error(fmt::format("{}, byte {}: {}", track_ == 0 ? "header" : fmt::format("track {}", track_),
                             place, cause));
  }

  std::string_view take(std::size_t size) {
    if (size > left()) throw fault("the data ends too soon: the file is cut off or damaged", bytes_.size());
    at_ += size;
    return bytes_.substr(at_ - size, size);
  }
  std::uint32_t number(int size) {
    std::uint32_t value = 0;
    for (const char byte : take(size)) value = value << 8 | static_cast<unsigned char>(byte);
    return value;
  }
  bool at_status() const { return left() > 0 && static_cast<unsigned char>(bytes_[at_]) >= 0x80; }
  int data_byte() {
    if (at_status()) throw fault("an event lacks its data: the file is damaged", at_);
    return static_cast<int>(number(1));
  }
  std::uint32_t variable_number() {
    std::uint32_t value = 0;
    for (int size = 0; size < 4; ++size) {
      const std::uint32_t byte = number(1);
      value = value << 7 | (byte & 0x7F);
      if (byte < 0x80) return value;
    }
    throw fault("a number has more than four bytes: the file is damaged", at_ - 4);
  }
  /// Reads the length of a chunk, and then keeps to the chunk.
  void enter_chunk() {
    const std::size_t size = number(4);
    if (size > left())
      throw fault(fmt::format("the file is cut off: {} bytes are declared, and {} follow", size, left()),
                  bytes_.size());
    bytes_ = bytes_.substr(0, at_ + size);
  }

 private:
  std::string_view bytes_;
  std::size_t at_;
  int track_;
};

/// Calls `on_message(ticks, message, channel, first, second)` and `on_meta(ticks, kind, data, place)`.
void walk_track(Cursor track, const auto& on_message, const auto& on_meta) {
  std::uint64_t ticks = 0;
  for (int running = 0; track.left() > 0;) {
    ticks += track.variable_number();
    const std::size_t place = track.place();
    const int status = track.at_status() || track.left() == 0 ? static_cast<int>(track.number(1)) : running;
    if (status == meta) {
      const std::uint32_t kind = track.number(1);
      const std::string_view data = track.take(track.variable_number());
      if (kind == end_of_track) return;
      on_meta(ticks, kind, data, place);
    } else if (status == exclusive || status == escape) {
      track.take(track.variable_number());
    } else if (status == 0 || status > exclusive) {
      throw track.fault("no event starts like this: the file is damaged", place);
    } else {
      running = status;
      const int message = status >> 4;
      const int first = track.data_byte();
      const int second = message == program || message == channel_pressure ? 0 : track.data_byte();
      on_message(ticks, message == note_on && second == 0 ? note_off : message, status & 15, first, second);
    }
  }
}

bool has_one_release_for_each_note(Cursor track) {
  long surplus = 0;
  walk_track(
      track, [&](auto, int message, auto...) { surplus += (message == note_on) - (message == note_off); },
      [](auto...) {});
  return surplus == 0;
}

class EventReader {
 public:
  explicit EventReader(double ticks_per_quarter) : ticks_per_quarter_(ticks_per_quarter) {}

  void read_track(Cursor track) {
    const std::size_t first_note = played_.notes.size();
    releases_are_exact_ = has_one_release_for_each_note(track);
    walk_track(
        track,
        [&](std::uint64_t ticks, int message, int channel, int first, int second) {
          now_ = static_cast<double>(ticks) / ticks_per_quarter_;
          read_message(message, channel, first, second);
        },
        [&](std::uint64_t ticks, std::uint32_t kind, std::string_view data, std::size_t place) {
          now_ = static_cast<double>(ticks) / ticks_per_quarter_;
          read_meta(kind, data, track, place);
        });
    for (std::size_t index = first_note; index < played_.notes.size(); ++index) {
      const PlayedNote& note = played_.notes[index];
      keys_[note.channel][note.height] = {};
    }
    ++track_;
  }

  Performance finish() {
    if (played_.notes.empty())
      throw Error(has_drums_ ? "no chords found: the file has only drums, which have no pitch"
                             : "no chords found: the file has no notes");
    for (PlayedNote& note : played_.notes) {
      if (note.end >= 0) continue;
      note.end = note.onset + ringing_time;
      ++played_.unreleased;
    }
    std::ranges::stable_sort(played_.notes, {},
                             [](const PlayedNote& note) { return std::tie(note.onset, note.height); });
    std::ranges::stable_sort(played_.pedal, {}, &PedalChange::time);
    std::ranges::stable_sort(played_.meters, {}, &MeterChange::time);
    return std::move(played_);
  }

 private:
  /// A key that is struck again before its release has two releases to come, and the last one counts.
  struct PressedKey {
    int note = -1;
    int releases_due = 0;
    /// A track and time. A writer that puts releases first ends a note of no length before it starts.
    std::pair<int, double> early_release{-1, 0};
  };

  void read_meta(std::uint32_t kind, std::string_view data, const Cursor& track, std::size_t place) {
    const auto byte = [&](std::size_t index) { return static_cast<unsigned char>(data[index]); };
    if (kind == time_signature) {
      const auto meter =
          data.size() >= 2 && byte(1) < 8 ? checked_meter(byte(0), 1 << byte(1)) : std::nullopt;
      if (!meter) throw track.fault("the time signature is impossible: the file is damaged", place);
      if (played_.meters.size() >= max_bars) throw too_many_bars();
      played_.meters.push_back({now_, *meter});
    } else if (kind == key_signature && data.size() >= 2 && !played_.key) {
      const int sharps = byte(0) < 128 ? byte(0) : byte(0) - 256;
      // Sequencers write C major unasked, so that says nothing.
      if (sharps >= -7 && sharps <= 7 && byte(1) == 1) played_.key = Key{{sharps + 3}, Mode::minor};
      if (sharps >= -7 && sharps <= 7 && sharps != 0 && byte(1) == 0)
        played_.key = Key{{sharps}, Mode::unknown};
    }
  }

  void read_message(int message, int channel, int first, int second) {
    if (message == note_on) {
      strike(channel, first, second);
    } else if (message == note_off) {
      PressedKey& key = keys_[channel][first];
      if (key.releases_due == 0 && releases_are_exact_) key.early_release = {track_, now_};
      release(key);
    } else if (message == program) {
      unpitched_[channel] = first >= first_unpitched_program;
    } else if (message == control && first == sustain_pedal) {
      move_pedal(channel, second >= 64);
    } else if (message == control && (first == all_sound_off || first == all_notes_off)) {
      if (!std::exchange(struck_[channel], false)) return;
      for (PressedKey& key : keys_[channel]) {
        release(key);
        key = {};
      }
    }
  }

  void strike(int channel, int height, int velocity) {
    if (channel == drum_channel || unpitched_[channel]) {
      has_drums_ = true;
      return;
    }
    if (played_.notes.size() >= max_notes) throw too_many_notes();
    if (now_ > max_tune_length) throw too_long();
    PressedKey& key = keys_[channel][height];
    if (std::exchange(key.early_release, {-1, 0}) == std::pair(track_, now_)) return;
    if (key.releases_due > 0 && played_.notes[key.note].end < 0) {
      PlayedNote& before = played_.notes[key.note];
      before.end = std::min(now_, before.onset + ringing_time);
    }
    // Only one earlier release is awaited, so that a lost one cannot lengthen every later note.
    const bool overlaps = key.releases_due > 0 && played_.notes[key.note].end >= now_;
    key = {static_cast<int>(played_.notes.size()), overlaps ? 2 : 1};
    struck_[channel] = true;
    played_.notes.push_back({now_, -1, height, velocity, track_, channel});
  }

  void release(PressedKey& key) {
    if (key.releases_due == 0) return;
    --key.releases_due;
    played_.notes[key.note].end = now_;
  }

  void move_pedal(int channel, bool down) {
    if (std::exchange(pedal_down_[channel], down) == down) return;
    if (played_.pedal.size() >= std::size_t{4} * max_notes)
      throw Error("over the limit of 2,000,000 changes of pedal");
    played_.pedal.push_back({now_, channel, down});
  }

  double ticks_per_quarter_;
  double now_ = 0;
  int track_ = 0;
  bool has_drums_ = false;
  bool releases_are_exact_ = false;
  Performance played_;
  std::array<std::array<PressedKey, 128>, channel_count> keys_;
  std::array<bool, channel_count> struck_{};  ///< Since all its notes were last turned off.
  std::array<bool, channel_count> unpitched_{};
  std::array<bool, channel_count> pedal_down_{};
};

}  // namespace

bool has_mark(std::string_view bytes) { return bytes.starts_with(file_mark); }

bool may_become_mark(std::string_view bytes) {
  return bytes.size() < file_mark.size() && file_mark.starts_with(bytes);
}

Performance read_events(std::string_view bytes) {
  Cursor header(bytes, 0, 0);
  if (!has_mark(bytes)) throw header.fault("not a MIDI file: it does not start with MThd", 0);
  header.take(file_mark.size());
  header.enter_chunk();
  const std::uint32_t format = header.number(2);
  const auto tracks = static_cast<int>(header.number(2));
  const std::uint32_t division = header.number(2);
  if (format > 1)
    throw header.fault(fmt::format("MIDI format {} is not read; save the file as format 0 or 1", format), 8);
  if (division >= 0x8000)
    throw Error("the file counts SMPTE time, which has no beats; save it with ticks per quarter note");
  if (division == 0) throw header.fault("a quarter note has no ticks: the file is damaged", 12);

  EventReader reader(division);
  std::size_t start = header.place() + header.left();
  // Tracks beyond the declared number are read too, so that no note is lost.
  for (int track = 1; track <= tracks || bytes.substr(start).starts_with(track_mark);) {
    Cursor chunk(bytes, start, track);
    const std::string_view kind = chunk.take(track_mark.size());
    if (std::ranges::any_of(kind, [](char letter) { return letter < ' ' || letter > '~'; }))
      throw chunk.fault("no track starts here: the file is damaged", start);
    chunk.enter_chunk();
    start = chunk.place() + chunk.left();
    if (kind != track_mark) continue;
    reader.read_track(chunk);
    ++track;
  }
  return reader.finish();
}

}  // namespace jazzccg::midi
