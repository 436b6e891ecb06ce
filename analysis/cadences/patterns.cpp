#include "analysis/cadences/patterns.hpp"

#include <algorithm>

#include "music/modality.hpp"

namespace jazzccg::analysis::cadences {
namespace {

class PatternFinder {
 public:
  PatternFinder(const Progression& progression, const Usages& usages,
                const std::vector<ChordAnalysis>& readings)
      : progression_(progression), chords_(progression.chords), usages_(usages), readings_(readings) {}

  std::vector<Pattern> run() && {
    for (int i = 0; i < progression_.size(); ++i) {
      find_turnaround(i);
      find_chain(i);
      find_dominant_cadence(i);
      find_deceptive_cadence(i);
      find_plagal_cadence(i);
    }
    return std::move(patterns_);
  }

 private:
  /// I VI II V, with the usual substitutes for each, at no more than a bar to a chord.
  void find_turnaround(int i) {
    static const std::array<std::vector<Interval>, 4> choices = {{{unison, major_third},
                                                                  {major_sixth, flat_third, flat_second},
                                                                  {major_second, flat_sixth},
                                                                  {perfect_fifth, flat_second}}};
    if (i + count(choices) > progression_.size() || chords_[i + 3].may_be_two()) return;
    for (int k = 0; k < count(choices); ++k) {
      if (key(i + k) != key(i) || std::ranges::count(choices[k], degree(i + k)) == 0) return;
      if (k > 0 && chords_[i + k].bars > 1) return;
    }
    add("turnaround", i, i + 3, readings_[i].key);
  }

  /// Three dominants or more, each resolving to the next, with or without their related IIs.
  void find_chain(int i) {
    if (i <= chain_end_) return;
    int last = i;
    int dominants = 1;
    while (const std::optional<int> next = next_in_chain(last)) {
      last = *next;
      ++dominants;
    }
    if (dominants < 3) return;
    add("chain of dominants", opening(i), last, {});
    chain_end_ = last;
  }

  std::optional<int> next_in_chain(int i) const {
    if (!chords_[i].is_dominant() || !readings_[i].resolves_to || i + 1 == progression_.size()) return {};
    const int next = readings_[i + 1].related_to.value_or(i + 1);
    const int resolution = *readings_[i].resolves_to;
    const bool linked = (resolution == next || resolution == i + 1) && chords_[next].is_dominant() &&
                        readings_[next].function == Function::dominant && leads_to(chords_[i], chords_[next]);
    return linked ? std::optional(next) : std::nullopt;
  }

  void find_dominant_cadence(int i) {
    const Motion motion = progression_.motion_in(i, key(i));
    if (!motion.dominant) return;
    const bool lands = readings_[i].resolves_to == i + 1;
    const bool has_two = opening(i) < i;
    if (readings_[i].substitute || (has_two && readings_[i - 1].substitute)) {
      add("tritone substitution", opening(i), lands ? i + 1 : i, lands ? goal(i + 1) : std::nullopt);
    } else if (lands && motion.approach == Approach::backdoor) {
      add("backdoor", opening(i), i + 1, motion.target == tonic_of(key(i)) ? readings_[i].key : goal(i + 1));
    } else if (lands && has_two && goal(i + 1)) {
      add(chords_[i + 1].is_minor() ? "minor ii-V-i" : "ii-V-I", i - 1, i + 1, goal(i + 1));
    } else if (has_two) {
      add("ii-V", i - 1, i, {});
    } else if (lands && is_tonic(i + 1)) {
      add("perfect cadence", i, i + 1, readings_[i + 1].key);
    }
  }

  /// The dominant goes to a chord that shares two tones with the tonic, or to the borrowed bVI.
  void find_deceptive_cadence(int i) {
    if (i + 1 == progression_.size() || usage(i) != Usage::primary_dominant || key(i + 1) != key(i)) return;
    const Harmony& next = chords_[i + 1];
    const Interval goal = degree(i + 1);
    if ((next.is_minor() && (goal == major_sixth || goal == major_third)) ||
        (next.is_major() && goal == flat_sixth)) {
      add("deceptive cadence", i, i + 1, readings_[i].key);
    }
  }

  void find_plagal_cadence(int i) {
    if (i + 1 < progression_.size() && key(i + 1) == key(i) && degree(i) == perfect_fourth &&
        readings_[i].function == Function::subdominant && is_tonic(i + 1)) {
      add("plagal cadence", i, i + 1, readings_[i].key);
    }
  }

  /// The key of a chord on which a cadence can come to rest.
  std::optional<Key> goal(int i) const {
    if (is_tonic(i)) return readings_[i].key;
    if (readings_[i].related_to || !(chords_[i].is_major() || chords_[i].is_minor())) return {};
    return writable({chords_[i].name, key_of_tonic(chords_[i]).mode});
  }

  /// Where the II-V of a dominant starts.
  int opening(int i) const { return i > 0 && readings_[i - 1].related_to ? i - 1 : i; }
  Key key(int i) const { return plain_key(readings_[i].key); }
  Interval degree(int i) const { return degree_of(chords_[i], key(i)); }
  Usage usage(int i) const { return usages_.of(i, key(i)); }
  bool is_tonic(int i) const { return cadences::is_tonic(usage(i)); }

  void add(const char* name, int first, int last, std::optional<Key> target) {
    patterns_.push_back({name, first, last, target});
  }

  const Progression& progression_;
  Harmonies chords_;
  const Usages& usages_;
  const std::vector<ChordAnalysis>& readings_;
  std::vector<Pattern> patterns_;
  int chain_end_ = -1;
};

}  // namespace

std::vector<Pattern> find_patterns(const Progression& progression, const Usages& usages,
                                   const std::vector<ChordAnalysis>& readings) {
  return PatternFinder(progression, usages, readings).run();
}

}  // namespace jazzccg::analysis::cadences
