#include "analysis/cadences/motion.hpp"

#include <algorithm>
#include <array>

namespace jazzccg::analysis::cadences {
namespace {

constexpr std::array approaches = {Approach::fifth, Approach::substitute, Approach::backdoor};

PitchClass target_of(const Harmony& chord, Approach approach) {
  return chord.root + Interval(static_cast<int>(approach));
}

void aim(Motion& motion, const Harmony& chord, Approach approach, std::optional<int> resolution) {
  motion.approach = approach;
  motion.target = target_of(chord, approach);
  motion.resolves_to = resolution;
}

/// The harmony in which a point is heard on `root`, or else in which its tritone substitute is.
std::optional<int> harmony_of_point(Harmonies harmonies, const Reading& parse, int point, PitchClass root) {
  const auto first = std::ranges::lower_bound(harmonies, parse.path[point].chord, {}, &Harmony::last);
  const int start = static_cast<int>(first - harmonies.begin());
  std::optional<int> substitute;
  for (int i = start; i < count(harmonies) && parse.chords[harmonies[i].first].point <= point; ++i) {
    if (harmonies[i].root == root && !harmonies[i].is_diminished()) return i;
    if (!substitute && harmonies[i].is_dominant() && harmonies[i].root == root + flat_fifth) substitute = i;
  }
  return substitute;
}

void follow_parse(Harmonies harmonies, int i, const Reading& parse, Motion& motion) {
  const ChordReading& reading = parse.chords[harmonies[i].last];

  if (!reading.point) return;
  const Point& point = parse.path[*reading.point];
  motion.at_rest = point.function == Function::tonic && point.pitch_class() == harmonies[i].root;
  motion.colours_tonic = reading.role == Role::colour;
  if (point.function != Function::dominant) return;
  motion.dominant |= harmonies[i].kind == ChordKind::major_triad && point.pitch_class() == harmonies[i].root;
  if (!motion.dominant || !(point.resolves_to || motion.is_pinned)) return;
  const PitchClass target = point.pitch_class() + perfect_fourth;
  const std::optional<int> resolution =
      point.resolves_to ? harmony_of_point(harmonies, parse, *point.resolves_to, target) : std::nullopt;
  for (const Approach approach : approaches) {
    if ((resolution || motion.is_pinned) && target_of(harmonies[i], approach) == target)
      aim(motion, harmonies[i], approach, resolution);
  }
}

/// Passes over a cadential six-four, which only delays the chord on its bass.
int past_six_four(Harmonies harmonies, int i) {
  const Harmony& chord = harmonies[i];
  const bool delays = i + 1 < count(harmonies) && chord.bass == chord.root + perfect_fifth &&
                      chord.quality.seventh == Seventh::none && harmonies[i + 1].root == chord.bass &&
                      !harmonies[i + 1].is_minor();
  return delays ? i + 1 : i;
}

/// The next chord on another root: a dominant may be restruck, or be followed by a II on its own root.
int next_root(Harmonies harmonies, int i) {
  constexpr int reach = 3;
  int next = (i + 1) % count(harmonies);
  const auto prolongs = [&](const Harmony& chord) {
    return chord.root == harmonies[i].root && (chord.is_dominant() || chord.may_be_two());
  };
  for (int steps = 1; steps < reach && prolongs(harmonies[next]); ++steps) {
    next = (next + 1) % count(harmonies);
  }
  const int delayed = past_six_four(harmonies, next);
  return falls_a_fifth(harmonies[i], harmonies[delayed]) ? delayed : next;
}

void follow_page(Harmonies harmonies, int i, Motion& motion) {
  const Harmony& chord = harmonies[i];
  const int next = next_root(harmonies, i);
  const Harmony& goal = harmonies[next];
  // Between two dominants either may be the substitute, and only the parser sees the whole chain.
  if (goal.is_diminished() || (motion.resolves_to == next && goal.is_dominant())) return;
  if (falls_a_fifth(chord, goal)) {
    aim(motion, chord, Approach::fifth, next);
  } else if (chord.is_dominant() && falls_a_semitone(chord, goal) &&
             !(motion.resolves_to && goal.may_be_two())) {
    aim(motion, chord, Approach::substitute, next);
  } else if (chord.is_dominant() && !motion.resolves_to && rise(chord, goal) == major_second &&
             goal.is_major()) {
    aim(motion, chord, Approach::backdoor, next);
  }
}

/// A dominant that falls a semitone onto a substitute is the plain dominant of what that stands for.
void hear_through_substitutes(Harmonies harmonies, std::vector<Motion>& motions) {
  for (int i = count(motions) - 1; i >= 0; --i) {
    Motion& motion = motions[i];
    if (motion.is_pinned || motion.approach != Approach::substitute || motion.resolves_to <= i) continue;
    const bool onto_substitute = harmonies[*motion.resolves_to].root == motion.target &&
                                 motions[*motion.resolves_to].approach == Approach::substitute;
    if (onto_substitute) aim(motion, harmonies[i], Approach::fifth, motion.resolves_to);
  }
}

}  // namespace

std::vector<Motion> motions_of(Harmonies harmonies, const Reading& parse, std::span<const Pin* const> pins) {
  std::vector<Motion> motions(harmonies.size());
  for (int i = 0; i < count(harmonies); ++i) {
    const Harmony& chord = harmonies[i];
    Motion& motion = motions[i];
    motion.dominant = chord.is_dominant();
    motion.is_pinned = pins[chord.last] != nullptr;
    aim(motion, chord, Approach::fifth, {});
    if (!parse.chords.empty()) follow_parse(harmonies, i, parse, motion);
    motion.dominant |= !motion.is_pinned && chord.kind == ChordKind::major_triad &&
                       i + 1 < count(harmonies) &&
                       (falls_a_fifth(chord, harmonies[i + 1]) ||
                        falls_a_fifth(chord, harmonies[past_six_four(harmonies, i + 1)]));
    if (!motion.dominant) continue;
    if (!motion.is_pinned) follow_page(harmonies, i, motion);
    if (i > 0 && harmonies[i - 1].may_be_two() &&
        (chord.is_dominant() ? leads_to(harmonies[i - 1], chord) : falls_a_fifth(harmonies[i - 1], chord))) {
      motions[i - 1].related_to = i;
    }
  }
  hear_through_substitutes(harmonies, motions);
  return motions;
}

Motion Progression::motion_in(int i, Key key) const {
  Motion motion = motions[i];
  if (!motion.dominant || motion.is_pinned) return motion;
  const Harmony& next = chords[after(i)];
  if (degree_of(chords[i], key) == flat_seventh && degree_of(next, key) == major_third && next.is_minor() &&
      !is_minor(key)) {
    aim(motion, chords[i], Approach::backdoor, after(i));  // IIIm stands for the tonic.
  } else if (motion.approach == Approach::backdoor && motion.target != tonic_of(key) &&
             !chords[*motion.resolves_to].is_major()) {
    aim(motion, chords[i], Approach::fifth, {});
  }
  return motion;
}

}  // namespace jazzccg::analysis::cadences
