#pragma once

#include <optional>
#include <vector>

#include "analysis/harmony.hpp"
#include "jazzccg/parse.hpp"

namespace jazzccg::analysis::cadences {

/// How a dominant approaches its target. The value is the interval up to the target.
enum class Approach : std::uint8_t { fifth = 5, substitute = 11, backdoor = 2 };

/// Where a chord is going, before any key is known.
struct Motion {
  bool at_rest = false;        ///< It is a tonic to the parser, however briefly.
  bool colours_tonic = false;  ///< To the parser it only colours the tonic before or after it.
  bool dominant = false;       ///< A dominant seventh, or a major triad in a cadence.
  Approach approach = Approach::fifth;
  PitchClass target;               ///< The root that a dominant expects.
  std::optional<int> resolves_to;  ///< The harmony that meets the expectation, perhaps much later.
  std::optional<int> related_to;   ///< For the II of a II-V, the V.
  bool is_pinned = false;          ///< The user has chosen its schema.
};

/// The parser's cadences, in a teacher's terms. The grammar calls every link of a chain of fifths a
/// dominant; here the II chords are told apart. A resolution that is plain on the page overrules it,
/// but not a pin: `pins` has one or null for each chord.
std::vector<Motion> motions_of(Harmonies harmonies, const Reading& parse, std::span<const Pin* const> pins);

/// The harmonies with their motions.
struct Progression {
  Harmonies chords;
  std::vector<Motion> motions;

  int size() const { return count(chords); }
  /// Charts are played round, so the first chord follows the last.
  int after(int i) const { return i + 1 < size() ? i + 1 : 0; }
  bool resolves_at_once(int i) const { return motions[i].resolves_to == after(i); }
  /// A chord's motion as it is heard once the key is known.
  Motion motion_in(int i, Key key) const;
  /// Whether the chord before is a dominant that resolves to this one.
  bool is_prepared(int i) const { return i > 0 && resolves_at_once(i - 1); }
  bool has_related_two(int i) const { return i > 0 && motions[i - 1].related_to.has_value(); }
  /// Whether a dominant only goes back to its II, and on to itself again.
  bool rocks_back(int i) const {
    return size() > 2 && has_related_two(i) && chords[after(i)].root == chords[i - 1].root &&
           chords[after(after(i))].root == chords[i].root;
  }
};

}  // namespace jazzccg::analysis::cadences
