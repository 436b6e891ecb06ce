#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace jazzccg {

/// A rising interval within the octave, in semitones.
class Interval {
 public:
  constexpr Interval() = default;
  constexpr explicit Interval(int semitones)
      : semitones_(static_cast<std::uint8_t>((semitones % 12 + 12) % 12)) {}
  constexpr int semitones() const { return semitones_; }
  friend constexpr auto operator<=>(Interval, Interval) = default;

 private:
  std::uint8_t semitones_ = 0;
};

/// One of the twelve pitch classes, counted from C = 0.
class PitchClass {
 public:
  constexpr PitchClass() = default;
  constexpr explicit PitchClass(int number) : above_c_(number) {}
  constexpr int number() const { return above_c_.semitones(); }
  friend constexpr auto operator<=>(PitchClass, PitchClass) = default;

 private:
  Interval above_c_;
};

constexpr PitchClass operator+(PitchClass pitch, Interval up) {
  return PitchClass(pitch.number() + up.semitones());
}
constexpr PitchClass operator-(PitchClass pitch, Interval down) {
  return PitchClass(pitch.number() - down.semitones());
}
constexpr Interval operator-(PitchClass to, PitchClass from) { return Interval(to.number() - from.number()); }

/// A spelled pitch class, as its place on the line of fifths: Bb = -2, F = -1, C = 0, G = 1, F# = 6.
struct NoteName {
  int fifths = 0;

  constexpr PitchClass pitch_class() const { return PitchClass(7 * fifths); }
  friend constexpr auto operator<=>(NoteName, NoteName) = default;
};

enum class Mode : std::uint8_t { major, minor, unknown };

struct Key {
  NoteName tonic;
  Mode mode = Mode::major;

  friend constexpr bool operator==(Key, Key) = default;
};

/// The scale that a key's chords come from. Dorian and Phrygian keys are minor, and the other modal ones
/// major.
enum class Modality : std::uint8_t { major, minor, dorian, phrygian, lydian, mixolydian, blues };

struct ModalKey {
  Key key;
  std::optional<Modality> mode;  ///< Empty if the chords are to tell.
};

/// Harmonic function: written T, D and S.
enum class Function : std::uint8_t { tonic, dominant, subdominant };

/// ASCII names: `F#`, `Bb major`, and the tonic alone for a key of unknown mode.
std::string to_string(NoteName note);
std::string to_string(Key key);
std::string_view to_string(Modality mode);
/// `D dorian`, or else as the key alone.
std::string to_string(Key key, std::optional<Modality> mode);

/// Reads `Bb major`, `F#m`, `C:minor`, `c` and `C-` (both minor). A capital alone has the mode `bare`.
std::optional<Key> parse_key(std::string_view name, Mode bare = Mode::major);
/// Also reads `D dorian` and `A blues`.
std::optional<ModalKey> parse_modal_key(std::string_view name, Mode bare = Mode::major);

constexpr char letter_of(Function function) { return "TDS"[static_cast<int>(function)]; }

}  // namespace jazzccg
