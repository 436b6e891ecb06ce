// The chords that notes can make. Pitches are places on the line of fifths, so spelling counts.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "jazzccg/tune.hpp"

namespace jazzccg::polyphonic {

enum class Shape : std::uint8_t {
  major,
  minor,
  diminished,
  augmented,
  dominant_seventh,
  minor_seventh,
  major_seventh,
  half_diminished,
  diminished_seventh,
  german_sixth,  ///< Its root here is the flat sixth. Without the fifth it is the Italian sixth.
  french_sixth,
};
inline constexpr int shape_count = 11;

enum class ChordMember : std::uint8_t { root, third, fifth, seventh, foreign };
inline constexpr int member_count = 5;

struct ShapeInfo {
  int size = 3;
  std::array<int, 4> tones{};  ///< By member, in fifths above the root.
  Quality quality;
  std::string_view mark;  ///< What follows the degree in a numeral.
};

inline constexpr std::array<ShapeInfo, shape_count> shapes = {{
    {3, {0, 4, 1}, {}, ""},
    {3, {0, -3, 1}, {Third::minor}, ""},
    {3, {0, -3, -6}, {Third::minor, Fifth::flat}, "o"},
    {3, {0, 4, 8}, {Third::major, Fifth::sharp}, "+"},
    {4, {0, 4, 1, -2}, {Third::major, Fifth::perfect, Seventh::minor}, ""},
    {4, {0, -3, 1, -2}, {Third::minor, Fifth::perfect, Seventh::minor}, ""},
    {4, {0, 4, 1, 5}, {Third::major, Fifth::perfect, Seventh::major}, "maj"},
    {4, {0, -3, -6, -2}, {Third::minor, Fifth::flat, Seventh::minor}, "/o"},
    {4, {0, -3, -6, -9}, {Third::minor, Fifth::flat, Seventh::diminished}, "o"},
    {4, {0, 4, 1, 10}, {Third::major, Fifth::perfect, Seventh::minor}, ""},
    {4, {0, 4, 6, 10}, {Third::major, Fifth::flat, Seventh::minor}, ""},
}};

struct Sonority {
  int root = 0;
  Shape shape = Shape::major;

  constexpr const ShapeInfo& info() const { return shapes[static_cast<int>(shape)]; }
  constexpr int tone(int member) const { return root + info().tones[member]; }
  constexpr ChordMember member_of(int name) const {
    for (int member = 0; member < info().size; ++member) {
      if (tone(member) == name) return static_cast<ChordMember>(member);
    }
    return ChordMember::foreign;
  }
  constexpr bool holds(int name) const { return member_of(name) != ChordMember::foreign; }
  constexpr bool is_augmented_sixth() const { return shape >= Shape::german_sixth; }
  constexpr bool is_diminished() const { return info().tones[2] == -6; }
  constexpr bool may_be_dominant() const { return shape == Shape::major || shape == Shape::dominant_seventh; }
  friend constexpr bool operator==(Sonority, Sonority) = default;
};

/// The degree, from 0 for the tonic to 6, of a note that lies `fifths` above the tonic.
constexpr int scale_degree(int fifths) { return (4 * fifths % 7 + 7) % 7; }

/// A node of the graph: a chord with a tonal function in a key.
struct KeyedChord {
  Key key;
  Sonority chord;
  Function function = Function::tonic;

  /// The fifths from the tonic up to the root.
  constexpr int root() const { return chord.root - key.tonic.fifths; }
  constexpr bool is_minor() const { return key.mode == Mode::minor; }
};

}  // namespace jazzccg::polyphonic
