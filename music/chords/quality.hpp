#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "jazzccg/tune.hpp"

namespace jazzccg {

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

template <class Enum>
constexpr int index_of(Enum value) {
  return static_cast<int>(value);
}

}  // namespace jazzccg
