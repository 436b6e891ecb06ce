#pragma once

#include <array>
#include <string_view>

#include "analysis/cadences/motion.hpp"
#include "analysis/harmony.hpp"

namespace jazzccg::analysis::cadences {

/// What a chord does in a key.
enum class Usage : std::uint8_t {
  tonic,
  blues_tonic,
  diatonic,
  blues_subdominant,
  primary_dominant,
  substitute_dominant,
  backdoor_dominant,
  secondary_dominant,  ///< Of a diatonic chord, by any approach.
  extended_dominant,   ///< Of a chromatic chord.
  related_two,         ///< A chromatic one; a diatonic II keeps its own numeral.
  borrowed,
  dominant_diminished,
  passing_diminished,
  chromatic,
};

/// A minor seventh chord is as often a II, III or VI as a tonic, so it says less for a key of its own.
inline constexpr double minor_seventh_factor = 0.5;

constexpr bool is_tonic(Usage usage) { return usage == Usage::tonic || usage == Usage::blues_tonic; }
constexpr bool is_dominant(Usage usage) {
  return usage >= Usage::primary_dominant && usage <= Usage::extended_dominant;
}

std::string_view name_of(Usage usage);

/// The index of a key for the key model, which counts pitches from the first root.
inline int model_index(Key key, Harmonies chords) {
  return index_of(key_on(PitchClass() + (tonic_of(key) - chords.front().root), key.mode));
}
inline Key key_of_model_index(int index, Harmonies chords) {
  return key_on(chords.front().root + Interval(index), Mode(index / 12));
}

/// Reads the chords of one progression in any key.
class Usages {
 public:
  explicit Usages(const Progression& progression);

  Usage of(int i, Key key) const { return usages_[i][model_index(key, progression_.chords)]; }

  /// By `model_index`, as are the costs.
  const std::array<Usage, key_count>& all(int i) const { return usages_[i]; }
  /// How badly a chord suits each key. Negative for the chords that speak for it.
  const std::array<float, key_count>& costs(int i) const { return costs_[i]; }

 private:
  Usage find(int i, Key key) const;
  Usage of_dominant(int i, Key key) const;
  Usage of_dominant_on_tonic(int i, Key key) const;
  double cost_in(int i, Key key, Usage usage) const;

  const Progression& progression_;
  /// By root: the tune dwells on its dominant seventh, and hardly has its major chord.
  std::array<bool, 12> bluesy_{};
  std::vector<std::array<float, key_count>> costs_;
  std::vector<std::array<Usage, key_count>> usages_;
};

}  // namespace jazzccg::analysis::cadences
