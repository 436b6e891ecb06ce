#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "jazzccg/tune.hpp"
#include "music/chords/tones.hpp"

namespace jazzccg {

/// Reads a typed symbol such as `Bbm7b5/E`, `C6/9`, `F♯ø` or `N.C.`. Empty if any part is unknown.
std::optional<Chord> parse_chord(std::string_view symbol);

/// Reads what stands between a typed symbol's root and its bass, such as `m7(b5)`.
std::optional<ChordTones> parse_suffix(std::string_view suffix);

/// Takes a note name, `A` to `H` and up to two accidentals, off the front of `text`.
std::optional<NoteName> take_note(std::string_view& text);

/// A symbol cut at its root and bass. The suffix is not yet checked.
struct SymbolParts {
  NoteName root;
  std::string_view suffix;
  std::optional<NoteName> bass;
};
std::optional<SymbolParts> split_symbol(std::string_view symbol);
std::string join_symbol(const SymbolParts& parts);

Chord no_chord(std::string_view symbol = "N.C.");

/// `text` with ASCII for music signs, typographic dashes and raised digits.
std::string plain_signs(std::string_view text);

/// An ASCII symbol that `parse_chord` reads back with the same root, quality and bass.
std::string plain_symbol(NoteName root, ChordTones tones, std::optional<NoteName> bass = {});
std::string plain_symbol(NoteName root, Quality quality, std::optional<NoteName> bass = {});

}  // namespace jazzccg
