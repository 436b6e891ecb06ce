#include <fmt/format.h>

#include <algorithm>

#include "analysis/methods.hpp"
#include "analysis/outline.hpp"
#include "analysis/segmentation/search.hpp"

namespace jazzccg::analysis {
namespace segmentation {
namespace {

/// A tune that ends on a dominant goes round again: its opening is appended, as far as the first rest.
std::vector<Element> with_return_to_top(const std::vector<Element>& elements, Harmonies harmonies) {
  constexpr int reach = 3;
  const auto is_open = [&](const Element& element) { return harmonies[element.last].is_dominant(); };
  std::vector<Element> played = elements;
  if (!is_open(elements.back()) || elements.back().is_turnaround()) return played;
  const auto rest = std::ranges::find_if_not(elements, is_open);
  if (rest != elements.end() && rest - elements.begin() < reach) {
    played.insert(played.end(), elements.begin(), rest + 1);
  }
  return played;
}

/// A blues has no root chord. It opens on a dominant seventh and dwells on it.
std::optional<Key> blues_key(Harmonies chords) {
  if (!chords.front().is_dominant()) return {};
  double bars = 0;
  double bars_on_opening = 0;
  for (const Harmony& chord : chords) {
    bars += chord.bars;
    if (chord.root == chords.front().root) bars_on_opening += chord.bars;
  }
  if (chords.size() < 3 || 4 * bars_on_opening <= bars) return {};
  return key_of_tonic(chords.front());
}

void report_faults(const KeyedSpan& segment, bool blues, const std::string& where, Analysis& analysis) {
  const auto report = [&](bool broken, std::string_view what) {
    if (broken) analysis.relaxed.push_back(fmt::format("the segment in {} {}", where, what));
  };
  report(blues, "has no root chord, so I7 stands for it, as in a blues");
  if (blues) return;
  report(segment.faults.no_root, "has no root chord");
  report(segment.faults.ends_on_dominant, "ends on a dominant");
  report(segment.faults.unknown_elements > 0, "holds a chord with no function in that key");
  report(segment.faults.hides_modulation, "holds a passage in a related key");
}

void label(Harmonies harmonies, int i, Key key, const Marks& marks, bool blues, ChordAnalysis& reading) {
  const Harmony& chord = harmonies[i];
  const Interval degree = degree_of(chord, key);
  const Standing standing = standing_of(chord, key);
  reading.category = marks.part.empty() ? name_of(standing) : marks.part;
  reading.function = marks.related_to ? Function::subdominant : function_by_degree(chord, key);
  // Dominants that do not resolve are told apart only now that the key is known.
  if (chord.is_dominant() && !is_minor(key) && degree == perfect_fourth && !marks.resolves_to) {
    reading.category = name_of(Standing::blues);
    reading.function = Function::subdominant;
  } else if (blues && degree == unison && chord.is_dominant()) {
    reading.category = name_of(Standing::root);
    reading.function = Function::tonic;
  }
  reading.resolves_to = marks.resolves_to;
  reading.related_to = marks.related_to;
  reading.substitute = is_substitution(harmonies, i, reading);
}

}  // namespace
}  // namespace segmentation

Analysis by_segmentation(Harmonies harmonies, const AnalysisOptions& options) {
  using namespace segmentation;
  Structure structure = find_structure(harmonies);
  const std::vector<Element>& elements = structure.elements;
  const std::vector<Element> played = with_return_to_top(elements, harmonies);
  std::vector<KeyedSpan> segments =
      optimal_segmentation(played, harmonies, favoured_key(harmonies, options.home_key));
  std::erase_if(segments, [&](const KeyedSpan& segment) { return segment.first >= count(elements); });

  std::vector<Key> keys;
  std::vector<bool> in_blues;
  for (const KeyedSpan& segment : segments) {
    const int first = elements[segment.first].first;
    const int end = elements[std::min(segment.last, count(elements) - 1)].last + 1;
    const std::optional<Key> blues =
        segment.faults.no_root ? blues_key(harmonies.subspan(first, end - first)) : std::nullopt;
    keys.resize(end, blues.value_or(segment.key));
    in_blues.resize(end, blues.has_value());
  }

  Analysis analysis = outline(harmonies, keys, KeySpeller(harmonies, keys, options.home_key));
  for (int i = 0; i < count(harmonies); ++i) {
    label(harmonies, i, keys[i], structure.marks[i], in_blues[i], analysis.chords[i]);
  }
  analysis.patterns = std::move(structure.patterns);
  if (!harmonies.front().place)
    analysis.relaxed.emplace_back("the tune has no rhythm for the metrical conditions");
  if (played.size() > elements.size()) {
    analysis.relaxed.emplace_back("the tune ends on a dominant, so it is read as returning to its top");
  }
  for (const KeyedSpan& segment : segments) {
    const int first = elements[segment.first].first;
    const std::string where =
        fmt::format("{} from chord {}", to_string(analysis.chords[first].key), harmonies[first].first + 1);
    report_faults(segment, in_blues[first], where, analysis);
  }
  return analysis;
}

}  // namespace jazzccg::analysis
