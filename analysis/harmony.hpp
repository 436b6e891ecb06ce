#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "jazzccg/tune.hpp"
#include "music/chords/quality.hpp"
#include "music/key.hpp"

namespace jazzccg::analysis {

/// A sounding chord, or a run of equal ones: what the methods work on.
struct Harmony {
  std::string_view symbol;  ///< Points into the tune.
  NoteName name;
  PitchClass root;
  Quality quality;
  ChordKind kind = ChordKind::major_triad;
  int first = 0;  ///< The tune's chords that it stands for, inclusive.
  int last = 0;
  double bars = 1;              ///< Its length.
  std::optional<double> place;  ///< Bars since its four-bar group began. Empty in an untimed tune.

  PitchClass bass;

  bool is_major() const { return kind == ChordKind::major_triad || kind == ChordKind::major_seventh; }
  bool is_minor() const {
    return kind == ChordKind::minor_triad || kind == ChordKind::minor_seventh ||
           kind == ChordKind::minor_sixth;
  }
  bool is_dominant() const { return kind == ChordKind::dominant; }
  bool is_diminished() const {
    return kind == ChordKind::diminished_triad || kind == ChordKind::diminished_seventh;
  }
  bool has_diminished_triad() const { return is_diminished() || kind == ChordKind::half_diminished; }
  /// Whether it has the sound of the II in a II-V.
  bool may_be_two() const {
    return fits(kind, ChordKind::minor_seventh) || fits(kind, ChordKind::half_diminished);
  }
};

using Harmonies = std::span<const Harmony>;

/// The chords of a tune without its no-chords, one harmony for each.
std::vector<Harmony> harmonies_of(const Tune& tune);

/// Joins equal neighbours, except where `apart` holds for the index of the later chord.
std::vector<Harmony> merge_repeats(Harmonies harmonies, const std::function<bool(int)>& apart = {});

/// How many of the periods of half a bar, and of one, two and four bars, start at a place.
int beat_strength(double place);

/// Whether `a` starts on a stronger beat of the four-bar grid than `b`. Always true without rhythm.
bool on_stronger_beat(const Harmony& a, const Harmony& b);

/// From the tonic up to a chord's root.
inline Interval degree_of(const Harmony& chord, Key key) { return chord.root - tonic_of(key); }

/// The key of which a chord would be the tonic.
inline Key key_of_tonic(const Harmony& chord) {
  return key_on(chord.root, chord.quality.third == Third::minor ? Mode::minor : Mode::major);
}

/// The key that wins ties: the user's home key, or else that of the opening chord.
inline Key favoured_key(Harmonies harmonies, const std::optional<Key>& home_key) {
  return home_key ? plain_key(*home_key) : key_of_tonic(harmonies.front());
}

inline Interval rise(const Harmony& from, const Harmony& to) { return to.root - from.root; }

inline bool falls_a_fifth(const Harmony& from, const Harmony& to) { return rise(from, to) == perfect_fourth; }
inline bool falls_a_semitone(const Harmony& from, const Harmony& to) {
  return rise(from, to) == leading_tone;
}

/// Whether `to` is where a dominant or a substitute dominant on the root of `from` is expected to go.
inline bool leads_to(const Harmony& from, const Harmony& to) {
  return falls_a_fifth(from, to) || falls_a_semitone(from, to);
}

/// The size of a container as a chord index.
constexpr int count(const auto& items) { return static_cast<int>(items.size()); }

}  // namespace jazzccg::analysis
