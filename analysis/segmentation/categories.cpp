#include "analysis/segmentation/categories.hpp"

#include <algorithm>

#include "analysis/spelling.hpp"

namespace jazzccg::analysis::segmentation {
namespace {

struct CategoryRow {
  std::string_view name;
  std::vector<Degree> major;
  std::vector<Degree> minor;
};

/// In the order of `Category`.
const std::vector<CategoryRow>& category_table() {
  static const std::vector<CategoryRow> table = {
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

Category category_of(const Harmony& chord, Tonality key) {
  const std::vector<CategoryRow>& table = category_table();
  for (int row = 0; row < count(table); ++row) {
    if (any_matches(key.is_minor() ? table[row].minor : table[row].major, chord, key)) return Category(row);
  }
  return chord.is_diminished() ? Category::diminished : Category::unknown;
}

Category category_of(const Element& element, Harmonies harmonies, Tonality key) {
  if (!element.is_turnaround()) return category_of(harmonies[element.last], key);
  return std::ranges::count(element.implied_keys, key) > 0 ? Category::turnaround : Category::unknown;
}

std::string_view name_of(Category category) { return category_table()[static_cast<int>(category)].name; }

}  // namespace jazzccg::analysis::segmentation
