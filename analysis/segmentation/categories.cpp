#include "analysis/segmentation/categories.hpp"

#include <algorithm>

#include "analysis/spelling.hpp"

namespace jazzccg::analysis::segmentation {
namespace {

struct StandingRow {
  std::string_view name;
  std::vector<KeyChord> major;
  std::vector<KeyChord> minor;
};

/// In the order of `Standing`.
const std::vector<StandingRow>& category_table() {
  static const std::vector<StandingRow> table = {
      {"root", degrees("IMaj7"), degrees("Im7 Im6")},
      {"diatonic", degrees("IIm7 IIIm7 IVMaj7 VIm7 VIIm7b5"),
       degrees("IIm7 IIm7b5 bIIIMaj7 IVm7 Vm7 bVIMaj7 bVII7")},
      {"primary dominant", degrees("V7"), degrees("V7")},
      {"substitute primary dominant", degrees("bII7"), degrees("bII7")},
      {"secondary dominant", degrees("VI7 VII7 I7 II7 III7"), degrees("VI7 bVII7 I7 II7 bIII7 IV7")},
      {"substitute secondary dominant", degrees("bIII7 bV7 bVI7 IV7 bVII7"),
       degrees("bIII7 III7 bV7 bVI7 VII7")},
      {"blues", degrees("IV7"), {}},
      {"modal interchange", degrees("Im7 IIm7b5 bIIIMaj7 IVm7 Vm7 bVIMaj7 bVII7"), {}},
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
    if (any_matches(is_minor(key) ? table[row].minor : table[row].major, chord, key)) return Standing(row);
  }
  return chord.is_diminished() ? Standing::diminished : Standing::unknown;
}

Standing standing_of(const Element& element, Harmonies harmonies, Key key) {
  if (!element.is_turnaround()) return standing_of(harmonies[element.last], key);
  return std::ranges::count(element.implied_keys, key) > 0 ? Standing::turnaround : Standing::unknown;
}

std::string_view name_of(Standing standing) { return category_table()[static_cast<int>(standing)].name; }

}  // namespace jazzccg::analysis::segmentation
