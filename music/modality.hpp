#pragma once

#include <cstdint>

#include "jazzccg/tune.hpp"
#include "music/key.hpp"

namespace jazzccg {

/// Pitch classes above a tonic or a root: bit n is n semitones.
using IntervalSet = std::uint16_t;

/// The baseline instruction set cannot count bits, and the compiler's function for it is slow.
constexpr int notes_in(unsigned set) {
  set -= set >> 1 & 0x555U;
  set = (set & 0x333U) + (set >> 2 & 0x333U);
  return static_cast<int>((set * 0x111U) >> 8 & 15U);
}

constexpr IntervalSet set_of(std::initializer_list<Interval> intervals) {
  IntervalSet set = 0;
  for (const Interval interval : intervals) set |= 1U << interval.semitones();
  return set;
}
constexpr bool has(IntervalSet set, Interval interval) { return (set >> interval.semitones() & 1U) != 0; }
constexpr IntervalSet raised(IntervalSet set, Interval by) {
  return (set << by.semitones() | set >> (12 - by.semitones())) & 0xFFFU;
}

/// Root, third, fifth, sixth and seventh. A suspension counts as a fourth.
IntervalSet intervals_of(Quality quality);

constexpr Mode mode_of(Modality modality) {
  const bool minor =
      modality == Modality::minor || modality == Modality::dorian || modality == Modality::phrygian;
  return minor ? Mode::minor : Mode::major;
}
constexpr Modality plain_modality(Key key) { return is_minor(key) ? Modality::minor : Modality::major; }
constexpr bool is_modal(Modality modality) { return modality > Modality::minor; }

/// The sharps that a mode's signature has beyond that of the major key on its tonic. A blues is written in
/// major.
constexpr int sharps_beyond_major(Modality modality) {
  return std::array{0, -3, -2, -4, 1, -1, 0}[static_cast<int>(modality)];
}

/// The seven notes of the mode's signature.
constexpr IntervalSet scale_of(Modality modality) {
  IntervalSet scale = 0;
  for (int fifths = -1; fifths <= 5; ++fifths)
    scale |= set_of({Interval(7 * (fifths + sharps_beyond_major(modality)))});
  return scale;
}

/// The same key, respelled if its signature would need more than seven accidentals.
constexpr Key writable(Key key, std::optional<Modality> modality = {}) {
  for (const Modality each : {modality.value_or(plain_modality(key)), plain_modality(key)}) {
    while (key.tonic.fifths + sharps_beyond_major(each) > 7) key.tonic.fifths -= 12;
    while (key.tonic.fifths + sharps_beyond_major(each) < -7) key.tonic.fifths += 12;
  }
  return key;
}

}  // namespace jazzccg
