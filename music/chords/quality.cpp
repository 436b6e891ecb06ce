#include "music/chords/quality.hpp"

namespace jazzccg {
namespace {

ChordKind kind_with_minor_third(Quality quality) {
  if (quality.fifth == Fifth::flat) {
    if (quality.seventh == Seventh::none) return ChordKind::diminished_triad;
    return quality.seventh == Seventh::minor ? ChordKind::half_diminished : ChordKind::diminished_seventh;
  }
  if (quality.seventh == Seventh::minor) return ChordKind::minor_seventh;
  return quality.seventh == Seventh::none && !quality.sixth ? ChordKind::minor_triad : ChordKind::minor_sixth;
}

ChordType minor_type(Quality quality) {
  using enum ChordType;
  if (quality.fifth == Fifth::flat) return quality.seventh == Seventh::minor ? half_diminished : diminished;
  if (quality.seventh == Seventh::major) return minor_major7;
  if (quality.seventh != Seventh::minor) return minor;
  return quality.fifth == Fifth::sharp ? minor7_sharp5 : minor7;
}

}  // namespace

ChordType type_of(Quality quality) {
  using enum ChordType;
  if (quality.seventh == Seventh::diminished) return diminished;
  if (quality.third == Third::minor) return minor_type(quality);
  const bool flat = quality.fifth == Fifth::flat;
  const bool sharp = quality.fifth == Fifth::sharp;
  if (quality.seventh == Seventh::major) return flat || sharp ? major7_altered5 : major7;
  const bool seventh = quality.seventh == Seventh::minor;
  if (quality.third == Third::sus) return seventh ? dominant7_sus4 : sus4;
  if (seventh) return flat ? dominant7_flat5 : sharp ? augmented7 : dominant7;
  return sharp ? augmented : major;
}

ChordType triad_of(ChordType type) {
  using enum ChordType;
  static constexpr std::array<ChordType, chord_type_count> triads = {
      major, major, major, major, major, augmented,  augmented, sus4,
      sus4,  minor, minor, minor, minor, diminished, diminished};
  return triads[index_of(type)];
}

ChordGroup group_of(ChordType type) {
  using enum ChordGroup;
  static constexpr std::array<ChordGroup, chord_type_count> groups = {
      major,     major, major,  dominant7, dominant7, augmented,  augmented, major,
      dominant7, minor, minor7, minor,     minor7,    diminished, diminished};
  return groups[index_of(type)];
}

ChordKind kind_of(Quality quality) {
  if (quality.third == Third::minor) return kind_with_minor_third(quality);
  if (quality.seventh == Seventh::minor) return ChordKind::dominant;
  if (quality.seventh != Seventh::none || quality.sixth) return ChordKind::major_seventh;
  return quality.fifth == Fifth::sharp ? ChordKind::dominant : ChordKind::major_triad;
}

bool fits(ChordKind played, ChordKind listed) {
  using enum ChordKind;
  if (played == listed) return true;
  if (played == major_triad) return listed == major_seventh || listed == dominant;
  if (played == minor_triad) return listed == minor_seventh || listed == minor_sixth;
  return played == diminished_triad && (listed == half_diminished || listed == diminished_seventh);
}

}  // namespace jazzccg
