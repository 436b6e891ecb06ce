#include "analysis/segmentation/categories.hpp"

#include <algorithm>

#include "analysis/spelling.hpp"

namespace jazzccg::analysis::segmentation {
namespace {

struct StandingRow {
  std::string_view name;
  KeyChords major;
  KeyChords minor;
};

/// In the order of `Standing`.
const std::vector<StandingRow>& category_table() {
  static const std::vector<StandingRow> table = {
      {"root", "IMaj7", "Im7 Im6"},
      {"diatonic", "IIm7 IIIm7 IVMaj7 VIm7 VIIm7b5", "IIm7 IIm7b5 bIIIMaj7 IVm7 Vm7 bVIMaj7 bVII7"},
      {"primary dominant", "V7", "V7"},
      {"substitute primary dominant", "bII7", "bII7"},
      {"secondary dominant", "VI7 VII7 I7 II7 III7", "VI7 bVII7 I7 II7 bIII7 IV7"},
      {"substitute secondary dominant", "bIII7 bV7 bVI7 IV7 bVII7", "bIII7 III7 bV7 bVI7 VII7"},
      {"blues", "IV7", {}},
      {"modal interchange", "Im7 IIm7b5 bIIIMaj7 IVm7 Vm7 bVIMaj7 bVII7", {}},
      {"diminished"},
      {"turnaround"},
      {"unknown"},
  };
  return table;
}

}  // namespace

Standing standing_of(const Harmony& chord, Key key) {
  const std::vector<StandingRow>& table = category_table();
  for (int row = 0; row < count(table); ++row) {
    if ((is_minor(key) ? table[row].minor : table[row].major).has(chord, key)) return Standing(row);
  }
  return chord.is_diminished() ? Standing::diminished : Standing::unknown;
}

Standing standing_of(const Element& element, Harmonies harmonies, Key key) {
  if (!element.is_turnaround()) return standing_of(harmonies[element.last], key);
  return std::ranges::count(element.implied_keys, key) > 0 ? Standing::turnaround : Standing::unknown;
}

std::string_view name_of(Standing standing) { return category_table()[static_cast<int>(standing)].name; }

}  // namespace jazzccg::analysis::segmentation
