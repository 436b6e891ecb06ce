#include "analysis/pitch_space/functions.hpp"

#include "analysis/spelling.hpp"

namespace jazzccg::analysis::pitch_space {
namespace {

struct FunctionRow {
  std::string_view name;
  Function broad;
  KeyChords major;
  KeyChords minor;

  bool lists(const Harmony& chord, Key key) const {
    // The minor key has IV and IV6 from its melodic scale, but no IVMaj7.
    if (is_minor(key) && degree_of(chord, key) == perfect_fourth && chord.is_major() &&
        chord.quality.seventh == Seventh::major)
      return false;
    return (is_minor(key) ? minor : major).has(chord, key);
  }
};

/// In the order of `ChordFunction`. The row of secondary dominants lists their targets.
const FunctionRow& row_of(ChordFunction function) {
  using enum Function;
  static const std::vector<FunctionRow> table = {
      {"tonic", tonic, "IMaj7 IIIm7 VIm7 I7 #IVm7b5", "Im7 Im6 bIIIMaj7 VIm7b5"},
      {"subdominant", subdominant, "IVMaj7 IIm7 IV7", "IVMaj7 IV7 IIm7"},
      {"dominant", dominant, "V7 VIIm7b5 VIIdim7 bII7", "V7 Vm7 VIIm7b5 VIIdim7 bII7"},
      {"subdominant minor", subdominant, "IVm7 IVm6 IIm7b5 bVIMaj7 bVII7 bIIMaj7 bVI7",
       "IVm7 IVm6 IIm7b5 bVIMaj7 bVII7 bIIMaj7 bVI7"},
      {"related IIm7", subdominant},
      {"secondary dominant", dominant, "IIm7 IIIm7 IVMaj7 V7 VIm7",
       "IIm7 IIm7b5 bIIIMaj7 IVm7 IVm6 IV7 V7 Vm7 bVIMaj7 bVII7"},
      {"passing diminished", dominant, "#Idim7 #IIdim7 #IVdim7 #Vdim7 #VIdim7",
       "#Idim7 IIIdim7 #IVdim7 VIdim7"},
  };
  return table[static_cast<int>(function)];
}

bool is_secondary_dominant(Harmonies harmonies, int index, Key key) {
  if (index + 1 >= count(harmonies)) return false;
  const Harmony& chord = harmonies[index];
  const Harmony& target = harmonies[resolution_of(harmonies, index)];
  const Interval degree = degree_of(chord, key);
  // A plain triad counts only where it is chromatic and falls a fifth.
  const bool applied_triad = chord.kind == ChordKind::major_triad && falls_a_fifth(chord, target) &&
                             degree != (is_minor(key) ? flat_third : unison);
  return (applied_triad || (chord.is_dominant() && leads_to(chord, target))) &&
         row_of(ChordFunction::secondary_dominant).lists(target, key);
}

bool is_related_two(Harmonies harmonies, int index, Key key) {
  if (index + 1 >= count(harmonies)) return false;
  const Harmony& dominant = harmonies[index + 1];
  return harmonies[index].may_be_two() && dominant.is_dominant() && leads_to(harmonies[index], dominant) &&
         (row_of(ChordFunction::dominant).lists(dominant, key) ||
          is_secondary_dominant(harmonies, index + 1, key));
}

}  // namespace

int resolution_of(Harmonies harmonies, int dominant) {
  const bool restated = dominant + 3 < count(harmonies) && harmonies[dominant + 1].may_be_two() &&
                        falls_a_fifth(harmonies[dominant + 1], harmonies[dominant]) &&
                        harmonies[dominant + 2].root == harmonies[dominant].root;
  return dominant + (restated ? 3 : 1);
}

std::optional<ChordFunction> function_in(Harmonies harmonies, int index, Key key) {
  using enum ChordFunction;
  if (is_secondary_dominant(harmonies, index, key)) return secondary_dominant;
  const bool related = is_related_two(harmonies, index, key);
  if (related && is_secondary_dominant(harmonies, index + 1, key) &&
      degree_of(harmonies[index], key) != unison) {
    return related_two;
  }
  for (const ChordFunction function : {tonic, subdominant, dominant, subdominant_minor, passing_diminished}) {
    if (row_of(function).lists(harmonies[index], key)) return function;
  }
  return related ? std::optional(related_two) : std::nullopt;
}

std::string_view name_of(ChordFunction function) { return row_of(function).name; }

Function broad_function(ChordFunction function) { return row_of(function).broad; }

}  // namespace jazzccg::analysis::pitch_space
