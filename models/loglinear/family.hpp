#pragma once

#include <array>

#include "music/chords/quality.hpp"

namespace jazzccg {

/// Chord types that behave alike, so that rare ones learn from common ones.
enum class Family : std::uint8_t { major, dominant, minor, half_diminished, diminished };
inline constexpr int family_count = 5;

constexpr Family family_of(ChordType type) {
  using enum Family;
  constexpr std::array<Family, chord_type_count> families = {
      major,    major, major, dominant, dominant, dominant,        dominant,  dominant,
      dominant, minor, minor, minor,    minor,    half_diminished, diminished};
  return families[index_of(type)];
}

/// The jazz corpus has no plain augmented or suspended triads, so they count as their sevenths.
constexpr ChordType counted_type(ChordType type) {
  return type == ChordType::augmented ? ChordType::augmented7
         : type == ChordType::sus4    ? ChordType::dominant7_sus4
                                      : type;
}

}  // namespace jazzccg
