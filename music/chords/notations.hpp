// Chord notations other than the typed one.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "music/chords/symbol.hpp"

namespace jazzccg {

struct SpelledChord {
  NoteName root;
  ChordTones tones;
  std::optional<NoteName> bass;
};

/// Reads a Harte label other than `N` and `X`, such as `C:min7(9)/b3`.
std::optional<SpelledChord> parse_harte(std::string_view label);

/// A Humdrum chord such as `B-:min7/A-`, cut up, with its suffix in typed form.
struct HumdrumParts {
  NoteName root;
  std::string suffix;
  std::optional<NoteName> bass;
};
std::optional<HumdrumParts> split_humdrum_chord(std::string_view symbol);

/// All degrees of a chord, extensions too, whatever notation its symbol is in.
ChordTones tones_of(const Chord& chord);
/// The typed suffix of a chord that has a root: the one written if that is typed, else a plain one.
std::string typed_suffix(const Chord& chord);
/// A symbol that reads back from typed text as the same chord.
std::string typed_symbol(const Chord& chord);

}  // namespace jazzccg
