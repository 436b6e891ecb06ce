// A tune's bars and times. Every reader builds them here, where the limits are checked as a tune grows.
#pragma once

#include <string>

#include "jazzccg/tune.hpp"

namespace jazzccg {

/// Times closer than this many quarter notes are the same time.
inline constexpr double time_tolerance = 1e-6;

/// Takes rounding errors out of a time that is a simple fraction.
double snapped(double quarters);

double end_of_bars(const Tune& tune);

/// The quarter notes of its metre that have passed when a bar starts: more than 0 in a pickup, and in the
/// second half of a bar that a repeat sign splits.
double lead_in(const std::vector<Bar>& bars, std::size_t index);
bool has_pickup(const std::vector<Bar>& bars);

/// Puts `bar` after the last one. Without a duration it fills its metre.
void append_bar(Tune& tune, Bar bar);
/// `chord` has its onset, which is later than the last chord's.
void append_chord(Tune& tune, Chord chord);
/// The bar that comes next if nothing changes.
Bar following_bar(const Tune& tune);
/// Adds such bars until they reach `end`.
void fill_bars(Tune& tune, double end);

/// Lets each chord last until the next, and the last one until `end`, and finds the bar of each.
/// Throws if there are no chords.
void settle_chords(Tune& tune, double end);

/// Notes a guess, once. A tune keeps only its first hundred warnings.
void warn(Tune& tune, std::string warning);

}  // namespace jazzccg
