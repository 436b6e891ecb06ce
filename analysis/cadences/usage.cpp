#include "analysis/cadences/usage.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/spelling.hpp"

namespace jazzccg::analysis::cadences {
namespace {

struct UsageRow {
  std::string_view name;
  double cost;
};

/// In the order of `Usage`. The costs are ranked by theory, in the units of a change of key.
constexpr std::array<UsageRow, 14> usage_table = {{
    {"tonic", -2},
    {"blues tonic", -1.5},
    {"diatonic", 0},
    {"blues subdominant", 0.5},
    {"primary dominant", -1},
    {"substitute dominant", 0},
    {"backdoor dominant", 0.25},
    {"secondary dominant", 0.75},
    {"extended dominant", 2},
    {"related II", 0.5},
    {"borrowed", 1.5},
    {"dominant diminished", 0.25},
    {"passing diminished", 0.25},
    {"chromatic", 4},
}};

bool is_diatonic(const Harmony& chord, Key key) {
  static const KeyChords major = "IMaj7 IIm7 IIm6 IIIm7 IVMaj7 VIm7 VIm6 VIIm7b5";
  static const KeyChords minor = "Im7 Im6 IIm7b5 IIm7 bIIIMaj7 IVm7 IVm6 Vm7 bVIMaj7 VIm7b5 bVIIMaj7";
  return (is_minor(key) ? minor : major).has(chord, key);
}

bool is_borrowed(const Harmony& chord, Key key) {
  static const KeyChords major = "Im7 Im6 bIIMaj7 IIm7b5 bIIIMaj7 IVm7 IVm6 Vm7 Vm6 bVIMaj7 bVIIMaj7";
  static const KeyChords minor = "IMaj7 bIIMaj7 IVMaj7";
  return (is_minor(key) ? minor : major).has(chord, key);
}

/// Whether a degree has a chord of the key that a secondary dominant can lead to.
bool takes_secondary_dominant(Interval degree, Key key) {
  if (is_among(degree, {major_second, perfect_fourth, perfect_fifth})) return true;
  return is_minor(key) ? is_among(degree, {flat_third, flat_sixth, flat_seventh})
                       : is_among(degree, {major_third, major_sixth});
}

/// The four roots of a diminished seventh are one chord, which has the leading tone of four others.
bool has_leading_tone(const Harmony& diminished, const Harmony& next) {
  return rise(diminished, next).semitones() % 3 == 1;
}

}  // namespace

std::string_view name_of(Usage usage) { return usage_table[static_cast<int>(usage)].name; }

// Inlined whole, all that does not depend on the key leaves the inner loop.
[[gnu::flatten]] Usages::Usages(const Progression& progression)
    : progression_(progression), costs_(progression.chords.size()), usages_(progression.chords.size()) {
  constexpr double least_share = 0.15;
  std::array<double, 12> excess{};
  double length = 0;
  for (int i = 0; i < progression.size(); ++i) {
    const Harmony& chord = progression.chords[i];
    length += chord.bars;
    if (chord.is_dominant()) excess[chord.root.number()] += chord.bars;
    if (chord.is_major()) excess[chord.root.number()] -= 2 * chord.bars;
  }
  std::ranges::transform(excess, bluesy_.begin(), [&](double bars) { return bars > least_share * length; });
  std::array<Key, key_count> keys;
  for (int index = 0; index < key_count; ++index) keys[index] = key_of_model_index(index, progression.chords);
  for (int i = 0; i < progression.size(); ++i) {
    std::array<Usage, key_count> usages;
    std::array<float, key_count> costs;
    for (int index = 0; index < key_count; ++index) {
      usages[index] = find(i, keys[index]);
      costs[index] = static_cast<float>(cost_in(i, keys[index], usages[index]));
    }
    usages_[i] = usages;
    costs_[i] = costs;
  }
}

Usage Usages::find(int i, Key key) const {
  const Harmony& chord = progression_.chords[i];
  const Motion& motion = progression_.motions[i];
  const Interval degree = degree_of(chord, key);
  const Harmony& next = progression_.chords[progression_.after(i)];
  if (is_diatonic(chord, key) && !(chord.is_diminished() && has_leading_tone(chord, next))) {
    return degree == unison ? Usage::tonic : Usage::diatonic;
  }
  if (chord.is_diminished() && !motion.related_to) {
    return has_leading_tone(chord, next) ? Usage::dominant_diminished : Usage::passing_diminished;
  }
  if (motion.dominant || (degree == perfect_fifth && chord.kind == ChordKind::major_triad))
    return of_dominant(i, key);
  if (motion.related_to) return Usage::related_two;
  if (is_borrowed(chord, key)) return Usage::borrowed;
  if (chord.kind == ChordKind::half_diminished) {
    if (rise(chord, next) == flat_second) return Usage::dominant_diminished;
    if (degree == flat_fifth || falls_a_semitone(chord, next)) return Usage::passing_diminished;
  }
  return Usage::chromatic;
}

Usage Usages::of_dominant(int i, Key key) const {
  const Motion motion = progression_.motion_in(i, key);
  const Interval degree = degree_of(progression_.chords[i], key);
  const Interval target = motion.target - tonic_of(key);
  const bool at_once = motion.resolves_to == progression_.after(i);
  if (degree == perfect_fifth)
    return at_once && motion.approach == Approach::substitute ? Usage::extended_dominant
                                                              : Usage::primary_dominant;
  if (degree == unison) return of_dominant_on_tonic(i, key);
  const bool applied =
      at_once && takes_secondary_dominant(target, key) && motion.approach != Approach::backdoor;
  if (degree == perfect_fourth && (!applied || (motion.colours_tonic && !is_minor(key)))) {
    const bool leaves_key = at_once && progression_.has_related_two(i);
    return leaves_key ? Usage::extended_dominant : is_minor(key) ? Usage::diatonic : Usage::blues_subdominant;
  }
  if (target == unison) return degree == flat_second ? Usage::substitute_dominant : Usage::backdoor_dominant;
  if (degree == flat_seventh && !motion.resolves_to) return is_minor(key) ? Usage::diatonic : Usage::borrowed;
  if (takes_secondary_dominant(target, key)) return Usage::secondary_dominant;
  if (degree == flat_sixth && !motion.resolves_to) return Usage::borrowed;
  return Usage::extended_dominant;
}

Usage Usages::of_dominant_on_tonic(int i, Key key) const {
  const Harmony& chord = progression_.chords[i];
  const Motion& motion = progression_.motions[i];
  const bool to_subdominant = motion.resolves_to && motion.approach == Approach::fifth;
  if (is_minor(key) || (progression_.has_related_two(i) && !motion.at_rest)) return Usage::secondary_dominant;
  if (chord.quality.seventh == Seventh::none && !to_subdominant) return Usage::tonic;  // An augmented triad.
  // To the parser, a seventh that goes to another may rest, as in any blues.
  if (motion.at_rest && to_subdominant && progression_.chords[*motion.resolves_to].is_dominant())
    return Usage::blues_tonic;
  if (!bluesy_[chord.root.number()])
    return motion.at_rest && !to_subdominant ? Usage::blues_tonic : Usage::secondary_dominant;
  const bool cadence_to_subdominant = to_subdominant && progression_.resolves_at_once(i) &&
                                      !progression_.chords[*motion.resolves_to].is_dominant();
  return cadence_to_subdominant ? Usage::secondary_dominant : Usage::blues_tonic;
}

double Usages::cost_in(int i, Key key, Usage usage) const {
  constexpr double arrival_bonus = 1;
  const Harmony& chord = progression_.chords[i];
  const Motion& motion = progression_.motions[i];

  const int before = (i > 0 ? i : progression_.size()) - 1;
  const bool prepared = progression_.resolves_at_once(before);
  const bool arrives = prepared && progression_.motions[before].approach == Approach::fifth;
  // A borrowed chord with a cadence of its own is the tonic of another key.
  if (usage == Usage::borrowed && arrives && chord.is_major() && chord.root != tonic_of(key))
    usage = Usage::chromatic;
  // The II of a II-V, a stray dominant seventh and the V of a vamp say little for a key of their own.
  if (usage == Usage::blues_tonic && !bluesy_[chord.root.number()]) usage = Usage::diatonic;
  if (usage == Usage::tonic && motion.related_to && !motion.at_rest) usage = Usage::diatonic;
  if (usage == Usage::primary_dominant && progression_.rocks_back(i)) usage = Usage::diatonic;
  if (usage == Usage::secondary_dominant && progression_.motion_in(i, key).approach == Approach::backdoor)
    usage = Usage::extended_dominant;
  double cost = usage_table[static_cast<int>(usage)].cost * std::sqrt(std::min(chord.bars, 4.0));
  if (usage == Usage::tonic && chord.kind == ChordKind::minor_seventh) cost *= minor_seventh_factor;
  // A foreign major seventh chord at which the music arrives, or on which it opens, speaks for a key of its
  // own.
  const bool settles = chord.kind == ChordKind::major_seventh && (arrives || (i == 0 && motion.at_rest));
  if (settles && (usage == Usage::chromatic || usage == Usage::borrowed) && chord.root != tonic_of(key))
    return cost + 4 * arrival_bonus;
  if (usage == Usage::chromatic && prepared) return cost + 2 * arrival_bonus;
  return usage == Usage::tonic && arrives ? cost - arrival_bonus : cost;
}

}  // namespace jazzccg::analysis::cadences
