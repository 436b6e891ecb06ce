#include <fmt/format.h>

#include "analysis/methods.hpp"
#include "analysis/outline.hpp"
#include "analysis/pitch_space/cadence_check.hpp"
#include "analysis/pitch_space/functions.hpp"
#include "analysis/pitch_space/shortest_path.hpp"

namespace jazzccg::analysis {

Analysis by_pitch_space(Harmonies harmonies, const AnalysisOptions& options) {
  using namespace pitch_space;
  const Space space(options.switch_cost);
  std::vector<Key> keys = shortest_path(harmonies, space, options.home_key);
  std::vector<int> unclosed = check_cadences(harmonies, keys);

  const KeySpeller spell(harmonies, keys, options.home_key);
  Analysis analysis = outline(harmonies, keys, spell);
  const auto location = [&](int i) { return locate(harmonies[i].root, harmonies[i].quality, keys[i]); };
  for (int i = 0; i < count(harmonies); ++i) {
    ChordAnalysis& reading = analysis.chords[i];
    const ChordFunction function = *function_in(harmonies, i, keys[i]);
    reading.category = name_of(function);
    reading.function = broad_function(function);
    reading.distance = i == 0 ? 0 : space.distance(location(i - 1), location(i));
    analysis.distance = analysis.distance.value_or(0) + *reading.distance;
    if (function == ChordFunction::related_two) reading.related_to = i + 1;
    if (function == ChordFunction::secondary_dominant) reading.resolves_to = resolution_of(harmonies, i);
    reading.substitute = is_substitution(harmonies, i, reading);
    if (i > 0 && keys[i] != keys[i - 1] && function_in(harmonies, i, keys[i - 1])) {
      reading.pivot = {spell(keys[i - 1]), plain_numeral(harmonies, i, keys[i - 1])};
    }
  }
  for (int& last : unclosed) last = harmonies[last].last + 1;
  if (!unclosed.empty()) {
    analysis.relaxed.push_back(fmt::format(
        "a phrase has no cadence in its key or the relative one, at chord {}", fmt::join(unclosed, ", ")));
  }
  return analysis;
}

}  // namespace jazzccg::analysis
