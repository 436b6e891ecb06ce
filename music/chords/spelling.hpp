// The ways in which a typed chart may name its roots.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "jazzccg/tune.hpp"

namespace jazzccg {

struct Spelling {
  enum class Names : std::uint8_t { letters, latin, roman, nashville };
  /// What a root in small letters means.
  enum class Small : std::uint8_t { nothing, same_chord, minor_chord };

  Names names = Names::letters;
  Small small = Small::nothing;
  bool foreign_letters = false;    ///< `Fis` and `Es`, and the Cyrillic letters that look like Latin ones.
  Key key;                         ///< From which numerals count.
  bool counts_from_major = false;  ///< In a minor key, 1 is the relative major's tonic.

  bool has_numerals() const { return names == Names::roman || names == Names::nashville; }
  /// The chord's symbol is in capital letters, as `parse_chord` reads it.
  std::optional<Chord> chord(std::string_view symbol) const;
  std::optional<NoteName> bass(std::string_view name) const;
};

/// Takes `Do`, `RE`, `mib` or `Fá#` off the front of `text`.
std::optional<NoteName> take_latin_note(std::string_view& text);
/// Takes `I` to `VII`, in capitals or small letters. Gives 0 and takes nothing otherwise.
int take_roman_numeral(std::string_view& text);

}  // namespace jazzccg
