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

/// Reads the chords of one progression in any key.
class Usages {
 public:
  explicit Usages(const Progression& progression);

  Usage of(int i, Key key) const;
  /// How badly a chord suits a key. Negative for the chords that speak for it.
  double cost(int i, Key key) const { return costs_[i][index_of(key)]; }

 private:
  Usage of_dominant(int i, Key key) const;
  Usage of_dominant_on_tonic(int i, Key key) const;
  double cost_in(int i, Key key) const;

  const Progression& progression_;
  /// By root: the tune dwells on its dominant seventh, and hardly has its major chord.
  std::array<bool, 12> bluesy_{};
  std::vector<std::array<float, key_count>> costs_;
};

}  // namespace jazzccg::analysis::cadences
