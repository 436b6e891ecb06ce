// What the readers share about symbols beyond the typed form.
#pragma once

#include <optional>
#include <string_view>

#include "base/text/scan.hpp"
#include "corpus/form/chart.hpp"
#include "music/chords/symbol.hpp"

namespace jazzccg {

Error unknown_symbol(std::string_view symbol);

/// The chord of these parts. Of an unknown suffix only what is certain is kept, with a warning.
Chord chord_or_guess(std::string_view symbol, const SymbolParts& parts, Chart& chart);

/// `chord`, which has a root and a typed symbol, with another bass.
Chord over_bass(Chord chord, NoteName bass);

/// A Harte label, `N` too.
std::optional<Chord> parse_harte_chord(std::string_view label);

/// Reads any label of a `.lab` or JAMS file, and warns where it has to guess.
Chord harte_chord(std::string_view label, Chart& chart);

/// Reads a key as Humdrum writes it: `E-` is E flat major, and a small letter is minor.
std::optional<Key> parse_humdrum_key(std::string_view name);

inline constexpr int highest_capo = 24;

/// The fret in words such as `2`, `on 3rd fret` and `IV`; 0 for `none`.
std::optional<int> parse_capo(std::string_view words);

/// Sets the tune's capo, or warns that `words` name no fret or a second one.
void state_capo(Tune& tune, std::string_view words);

/// Like `parse_key`, with Latin names too, and with any remark after the name.
std::optional<Key> parse_stated_key(std::string_view words, Mode bare = Mode::major);

/// Sets the tune's key, or warns that `name` is none.
void state_key(Tune& tune, std::string_view name, Mode bare);

/// Like `state_key`, but a key that follows some bars is a change of key, and is left out with a warning.
void state_opening_key(Tune& tune, Chart& chart, std::string_view name, Mode bare);

/// In a tune that has an `H` and no `Bb`, makes each `B` a B flat, and warns.
void read_german_b(Tune& tune);

/// Reads a treebank's brackets, such as `)(`, into `annotation`. False if there is anything else.
bool read_brackets(std::string_view brackets, Annotation& annotation);

}  // namespace jazzccg
