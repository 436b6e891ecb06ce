#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "jazzccg/tune.hpp"

namespace jazzccg::analysis {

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

/// Whether `a` starts on a stronger beat of the four-bar grid than `b`. Always true without rhythm.
bool on_stronger_beat(const Harmony& a, const Harmony& b);

/// The semitones by which the root rises from one chord to another.
inline int rise(const Harmony& from, const Harmony& to) { return (to.root - from.root).semitones(); }

inline bool falls_a_fifth(const Harmony& from, const Harmony& to) { return rise(from, to) == 5; }
inline bool falls_a_semitone(const Harmony& from, const Harmony& to) { return rise(from, to) == 11; }

/// Whether `to` is where a dominant or a substitute dominant on the root of `from` is expected to go.
inline bool leads_to(const Harmony& from, const Harmony& to) {
  return falls_a_fifth(from, to) || falls_a_semitone(from, to);
}

/// The size of a container as a chord index.
constexpr int count(const auto& items) { return static_cast<int>(items.size()); }

}  // namespace jazzccg::analysis
