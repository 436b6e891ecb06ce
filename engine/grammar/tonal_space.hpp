#pragma once

#include <array>
#include <compare>

#include "jazzccg/parse.hpp"

namespace jazzccg {

/// A move in the tonal space: x fifths and y major thirds.
struct Step {
  int x = 0;
  int y = 0;

  constexpr Interval interval() const { return Interval(7 * x + 4 * y); }
  friend constexpr auto operator<=>(Step, Step) = default;
};

constexpr Step operator-(const Point& to, const Point& from) { return {to.x - from.x, to.y - from.y}; }

/// A pitch class's place in the enharmonic block 0 <= x < 4, 0 <= y < 3.
constexpr Step place_in_block(PitchClass pitch) {
  const int x = 3 * pitch.number() % 4;
  return {x, Interval(pitch.number() - 7 * x).semitones() / 4};
}

/// The shortest step that spans an interval.
constexpr Step nearest_step(Interval interval) {
  constexpr std::array<Step, 12> steps = {{{0, 0},
                                           {-1, -1},
                                           {2, 0},
                                           {1, -1},
                                           {0, 1},
                                           {-1, 0},
                                           {-2, -1},
                                           {1, 0},
                                           {0, -1},
                                           {-1, 1},
                                           {-2, 0},
                                           {1, 1}}};
  return steps[interval.semitones()];
}

}  // namespace jazzccg
