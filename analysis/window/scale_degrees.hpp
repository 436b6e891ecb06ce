#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/harmony.hpp"

// The grammar's lowest level: terminals, and the rules for dI to dVII.
namespace jazzccg::analysis::window {

/// The degrees of a key, in which the major and minor modes are merged.
enum class ScaleStep : std::uint8_t { I, II, III, IV, V, VI, VII, bII };

/// A terminal: a chord and its repetitions.
struct Terminal {
  int first = 0;
  int last = 0;
  std::optional<ScaleStep> step;  ///< Empty if the grammar does not have the chord.
  bool applied = false;           ///< It is the V or VII of `step`.
  std::string label;              ///< `II`, `V/V`, `VII/II`.
  std::string numeral;
};

/// A degree with the secondary dominants that resolve to it, or one terminal that no rule takes.
struct DegreeGroup {
  std::vector<Terminal> terminals;
  std::optional<ScaleStep> step;
};

std::string_view name_of(ScaleStep step);

/// Groups the chords from `first` to `last`, inclusive.
std::vector<DegreeGroup> group_by_degree(Harmonies harmonies, int first, int last, Key key);

}  // namespace jazzccg::analysis::window
