// `Quality` is the one description of a chord. Each grouping here is a view of it, for the models that it
// names.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <type_traits>

#include "jazzccg/tune.hpp"

namespace jazzccg {

template <class Enum>
  requires std::is_enum_v<Enum>
constexpr int index_of(Enum value) {
  return static_cast<int>(value);
}

/// The chord types that a lexicon tells apart. Sixths, tensions and basses make no difference.
enum class ChordType : std::uint8_t {
  major,
  major7,
  major7_altered5,
  dominant7,
  dominant7_flat5,
  augmented,
  augmented7,
  sus4,
  dominant7_sus4,
  minor,
  minor7,
  minor_major7,
  minor7_sharp5,
  half_diminished,
  diminished,
};

inline constexpr int chord_type_count = 15;
inline constexpr std::array<std::string_view, chord_type_count> chord_type_names = {
    "major", "M7", "M7alt5", "7",   "7b5",  "aug",  "aug7", "sus4",
    "7sus4", "m",  "m7",     "mM7", "m7#5", "m7b5", "dim"};

/// The six groups over which the paper's models count.
enum class ChordGroup : std::uint8_t { major, minor, minor7, diminished, dominant7, augmented };
inline constexpr int chord_group_count = 6;

ChordType type_of(Quality quality);
ChordGroup group_of(ChordType type);
/// The type without its seventh.
ChordType triad_of(ChordType type);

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

/// What the tables of the key-finding papers tell apart.
enum class ChordKind : std::uint8_t {
  major_triad,    ///< Also a suspended triad and a bare fifth.
  major_seventh,  ///< Also a major sixth.
  minor_triad,
  minor_seventh,
  minor_sixth,  ///< Also a minor chord with a major seventh.
  dominant,     ///< Also an augmented triad.
  half_diminished,
  diminished_triad,
  diminished_seventh,
};

ChordKind kind_of(Quality quality);

/// Whether a chord can be read as one of the kind `listed`: a triad is any seventh chord that contains it.
bool fits(ChordKind played, ChordKind listed);

}  // namespace jazzccg
