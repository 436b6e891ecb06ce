// The intervals above a root or a tonic, by the names of the scale degrees that they reach.
#pragma once

#include <algorithm>
#include <array>
#include <initializer_list>
#include <string_view>

#include "jazzccg/pitch.hpp"

namespace jazzccg {

inline constexpr Interval unison{0}, flat_second{1}, major_second{2}, flat_third{3}, major_third{4},
    perfect_fourth{5}, flat_fifth{6}, perfect_fifth{7}, flat_sixth{8}, major_sixth{9}, flat_seventh{10},
    leading_tone{11};

/// Their numerals, by semitones.
inline constexpr std::array<std::string_view, 12> flat_degrees = {"I",  "bII", "II",  "bIII", "III",  "IV",
                                                                  "bV", "V",   "bVI", "VI",   "bVII", "VII"};
inline constexpr std::array<std::string_view, 12> sharp_degrees = {"I",   "#I", "II", "#II", "III", "IV",
                                                                   "#IV", "V",  "#V", "VI",  "#VI", "VII"};

constexpr bool is_among(Interval interval, std::initializer_list<Interval> intervals) {
  return std::find(intervals.begin(), intervals.end(), interval) != intervals.end();
}

}  // namespace jazzccg
