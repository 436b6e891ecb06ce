// The last steps of every reader: they check the limits as a tune grows, and settle its times.
#pragma once

#include <string>

#include "jazzccg/tune.hpp"

namespace jazzccg {

/// Times closer than this many quarter notes are the same time.
inline constexpr double time_tolerance = 1e-6;

/// Takes rounding errors out of a time that is a simple fraction.
double snapped(double quarters);

double end_of_bars(const Tune& tune);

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
