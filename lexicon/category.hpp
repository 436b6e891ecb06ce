#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>

#include "jazzccg/pitch.hpp"

namespace jazzccg {

inline constexpr int function_count = 3;

class FunctionSet {
 public:
  constexpr FunctionSet() = default;
  constexpr explicit FunctionSet(Function function) : bits_(1U << static_cast<unsigned>(function)) {}

  constexpr bool has(Function function) const { return !(*this & FunctionSet(function)).empty(); }
  constexpr bool empty() const { return bits_ == 0; }
  friend constexpr FunctionSet operator&(FunctionSet a, FunctionSet b) { return a.bits_ &= b.bits_, a; }
  friend constexpr FunctionSet operator|(FunctionSet a, FunctionSet b) { return a.bits_ |= b.bits_, a; }
  friend constexpr auto operator<=>(FunctionSet, FunctionSet) = default;

 private:
  std::uint8_t bits_ = 0;
};

enum class Slash : std::uint8_t { none, forward, backward };

/// `root^function` is how an atomic category starts, or a slash category's result.
/// `far_root^far_functions` is how an atomic category ends, or a slash category's argument.
struct Category {
  Slash slash = Slash::none;
  bool cadential = false;  ///< An unresolved cadence, which may be coordinated.
  Function function = Function::tonic;
  PitchClass root;
  PitchClass far_root;
  FunctionSet far_functions{Function::tonic};

  friend constexpr auto operator<=>(const Category&, const Category&) = default;
};

constexpr Category tonic_category(PitchClass root) { return {.root = root, .far_root = root}; }

/// The category transposed so that its first root is `root`.
constexpr Category rooted_on(Category category, PitchClass root) {
  category.far_root = root + (category.far_root - category.root);
  category.root = root;
  return category;
}

/// What a category is in every key.
constexpr Category shape_of(const Category& category) { return rooted_on(category, PitchClass()); }

/// The step of a cadence along the line of fifths, from a point to its resolution.
constexpr int fifths_to_resolution(Function function) {
  return function == Function::dominant ? -1 : function == Function::subdominant ? 1 : 0;
}

/// The tonic that lies `depth` cadence steps from a point.
constexpr PitchClass tonic_of(PitchClass root, Function function, int depth) {
  return root + Interval(7 * depth * fifths_to_resolution(function));
}

/// As in the paper, with flats: `G^D/C^D|T`, `D^D-C^T`, `C^T`.
std::string to_string(const Category& category);

/// Reads a lexical category such as `I^D/IV^D|T`, with I on C. Throws Error if it is none.
Category parse_lexical_category(std::string_view text);

}  // namespace jazzccg
