#include <fmt/format.h>

#include <algorithm>

#include "analysis/cadences/home_key.hpp"
#include "analysis/cadences/local_keys.hpp"
#include "analysis/cadences/patterns.hpp"
#include "analysis/cadences/wording.hpp"
#include "analysis/methods.hpp"
#include "analysis/outline.hpp"

namespace jazzccg::analysis {
namespace cadences {
namespace {

Key home_of(const Progression& progression, const Usages& usages, const std::optional<Key>& fixed) {
  if (!fixed) return find_home_key(progression, usages, {});
  if (fixed->mode == Mode::unknown) return find_home_key(progression, usages, tonic_of(*fixed));
  return plain_key(*fixed);
}

/// A key is established by a phrase of its own. The home key always is.
bool is_established(Harmonies harmonies, const Segment& segment, Key home) {
  constexpr double phrase_bars = 4;
  return bars_of(harmonies, segment) + 1e-6 >= phrase_bars || segment.key == home;
}

void mark_pivots(const Progression& progression, const Usages& usages, Analysis& analysis) {
  for (int s = 1; s < count(analysis.segments); ++s) {
    const int first = analysis.segments[s].first;
    const Key old_key = analysis.segments[s - 1].key;
    if (usages.of(first, plain_key(old_key)) <= Usage::diatonic) {
      analysis.chords[first].pivot = {old_key, plain_numeral(progression.chords, first, plain_key(old_key))};
    }
  }
}

}  // namespace
}  // namespace cadences

Analysis by_cadences(Harmonies harmonies, const Reading& parse, const AnalysisOptions& options) {
  using namespace cadences;
  const Progression progression{harmonies, motions_of(harmonies, parse)};
  const Usages usages(progression);
  const Key home = home_of(progression, usages, options.home_key);
  const LocalKeys local = find_local_keys(progression, usages, home);

  const KeySpeller spell(harmonies, local.keys, options.home_key);
  Analysis analysis = outline(harmonies, local.keys, spell);
  analysis.home_key = spell(home);
  classify_key_changes(analysis.segments, analysis.home_key, [&](const Segment& segment) {
    return is_established(harmonies, segment, spell(home));
  });
  bool tonic_sounds = false;
  for (int i = 0; i < progression.size(); ++i) {
    describe(progression, usages, i, analysis.chords[i]);
    analysis.chords[i].confidence = local.confidence[i] * progression.motions[i].confidence.value_or(1);
    tonic_sounds |= harmonies[i].root == tonic_of(home);
  }
  mark_pivots(progression, usages, analysis);
  analysis.patterns = find_patterns(progression, usages, analysis.chords);
  if (parse.chords.empty()) {
    analysis.relaxed.emplace_back("the grammar has no parse, so only neighbouring chords are linked");
  }
  if (!tonic_sounds) {
    analysis.relaxed.push_back(fmt::format("the tonic of {} never sounds", to_string(analysis.home_key)));
  } else if (std::ranges::none_of(analysis.chords,
                                  [](const auto& chord) { return chord.resolves_to.has_value(); })) {
    analysis.relaxed.emplace_back("no dominant resolves, so the key rests on the chords alone");
  }
  return analysis;
}

}  // namespace jazzccg::analysis
