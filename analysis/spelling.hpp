#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/harmony.hpp"
#include "music/modality.hpp"

// The one speller of numerals and key names.
namespace jazzccg::analysis {

/// `I`, `bIII`, `bV`: a degree.
std::string_view degree_name(Interval degree);

/// `m7`, `Maj7`, `7sus`. A dominant seventh's altered fifth is a tension, and is left out like the others.
std::string quality_suffix(Quality quality);

/// `IIm7`, `#IVm7b5`. A chromatic diminished chord is flat if it falls a semitone, and else sharp.
std::string plain_numeral(Harmonies harmonies, int index, Key key);

/// `V7/II`, `subV7`, `IIm7b5/VI`: the chord as the `part` of a cadence onto the degree `target`.
std::string applied_numeral(std::string_view part, const Harmony& chord, Interval target);

/// A chord of a key, as the methods' tables list it.
struct KeyChord {
  Interval degree;
  ChordKind kind = ChordKind::major_triad;

  bool matches(const Harmony& chord, Key key) const {
    return degree_of(chord, key) == degree && fits(chord.kind, kind);
  }
};

/// Reads a table's row, such as `IMaj7 bIII7 #IVm7b5`.
std::vector<KeyChord> degrees(std::string_view numerals);

/// Such a row, for looking chords up.
class KeyChords {
 public:
  KeyChords(const char* numerals = "");
  bool has(const Harmony& chord, Key key) const {
    return jazzccg::has(degrees_by_kind_[index_of(chord.kind)], degree_of(chord, key));
  }

 private:
  std::array<IntervalSet, index_of(ChordKind::diminished_seventh) + 1> degrees_by_kind_{};
};

/// By the index of the key.
using KeyModes = std::array<std::optional<Modality>, key_index_count>;

/// Spells each key as the chart spells the chords in it, above all its tonic chords, but with no more
/// than seven accidentals.
class KeySpeller {
 public:
  /// `keys` has one key for each harmony. A `fixed` key keeps the spelling that it was given.
  KeySpeller(Harmonies harmonies, std::span<const Key> keys, const std::optional<Key>& fixed);

  void fix(Key key);
  /// Respells the keys whose modes would need too many accidentals.
  void suit(const KeyModes& modes);

  Key operator()(Key key) const { return {tonics_[index_of(key)], key.mode}; }

 private:
  std::array<NoteName, key_index_count> tonics_;
};

}  // namespace jazzccg::analysis
