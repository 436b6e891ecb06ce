#pragma once

#include <array>
#include <span>
#include <vector>

#include "analysis/polyphonic/melody.hpp"

namespace jazzccg::polyphonic {

/// How far a note may lie from the centre of its passage, in fifths, before it is heard enharmonically.
inline constexpr int spelling_reach = 8;

constexpr int respelled(int name, int centre) {
  while (name > centre + spelling_reach) name -= 12;
  while (name < centre - spelling_reach) name += 12;
  return name;
}

/// A weight for each note name near a centre.
class Profile {
 public:
  Profile() = default;
  explicit Profile(int centre) : lowest_(centre - spelling_reach) {}

  void add(int name, float weight) { weights_[name - lowest_] += weight; }
  float operator[](int name) const {
    return name >= lowest_ && name <= lowest_ + 2 * spelling_reach ? weights_[name - lowest_] : 0;
  }
  float total() const;

 private:
  int lowest_ = 0;
  std::array<float, 2 * spelling_reach + 1> weights_{};
};

/// One note name of a window. Where it is doubled, the lowest note stands for all.
struct Tone {
  int name = 0;
  int note = 0;
  bool held = false;
  bool doubled = false;
};

/// The time from one onset to the next, in any voice.
struct Window {
  double onset = 0;
  double duration = 0;
  int bar = 0;
  MetricPlace place;
  int centre = 0;           ///< The middle of the notes around it, on the line of fifths.
  std::vector<Tone> tones;  ///< From the lowest up.
  int top = 0;              ///< The name of the highest note.
  int bass = 0;       ///< The name of the lowest note; in a thin window, the lowest since the strong beat.
  int struck = 0;     ///< How many of the tones start here.
  bool thin = false;  ///< Fewer than three notes sound: a melody, two voices or a broken chord.
  bool fermata = false;
  int voices = 0;  ///< How many notes sound.
  Profile beat;    ///< The share of its beat in which each name sounds.
  Profile group;   ///< The same from one strong beat to the next.
};

/// The share of these windows' time in which each name sounds.
Profile profile_of(std::span<const Window> run, int centre);

/// A score, cut up for the harmonic analysis.
struct Texture {
  explicit Texture(const Tune& source);

  const Tune& tune;
  std::vector<Contour> contours;
  std::vector<Window> windows;
};

/// The keys that the notes around a window leave open.
std::vector<Key> keys_near(const Window& window);

}  // namespace jazzccg::polyphonic
