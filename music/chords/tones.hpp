#pragma once

#include <cstdint>
#include <initializer_list>
#include <vector>

#include "jazzccg/tune.hpp"

namespace jazzccg {

/// A degree of the major scale on a chord's root: {7, -1} is the minor seventh.
struct Degree {
  int number = 1;
  int sharps = 0;

  constexpr bool valid() const { return number >= 1 && number <= 13 && sharps >= -2 && sharps <= 1; }
  constexpr NoteName above(NoteName root) const {
    return {root.fifths + (2 * (number - 1) + 1) % 7 - 1 + 7 * sharps};
  }
  friend constexpr bool operator==(Degree, Degree) = default;
};

/// The degrees of a chord. Every notation is read into these, so all agree on what a quality is.
class ChordTones {
 public:
  constexpr ChordTones() = default;
  constexpr ChordTones(std::initializer_list<Degree> degrees) {
    for (const Degree degree : degrees) add(degree);
  }
  explicit ChordTones(Quality quality);

  constexpr bool has(Degree degree) const { return (bits_ & bit(degree)) != 0; }
  constexpr bool has_any(int number) const { return (bits_ & every(number)) != 0; }
  constexpr void add(Degree degree) { bits_ |= bit(degree); }
  constexpr void remove(Degree degree) { bits_ &= ~bit(degree); }
  constexpr void remove_any(int number) { bits_ &= ~every(number); }
  /// Puts `degree` in the place of its unaltered form.
  constexpr void alter(Degree degree) {
    remove({degree.number});
    add(degree);
  }

  /// In rising order, the degrees that `other` lacks.
  std::vector<Degree> without(ChordTones other) const;
  Quality quality() const;

  friend constexpr bool operator==(ChordTones, ChordTones) = default;

 private:
  static constexpr std::uint64_t bit(Degree degree) {
    return degree.valid() ? std::uint64_t{1} << (4 * degree.number + degree.sharps + 2) : 0;
  }
  static constexpr std::uint64_t every(int number) { return 15 * bit({number, -2}); }

  std::uint64_t bits_ = 0;
};

}  // namespace jazzccg
