#include <fmt/format.h>

#include <algorithm>

#include "analysis/cadences/chord_scales.hpp"
#include "analysis/cadences/evidence.hpp"
#include "analysis/cadences/hearing.hpp"
#include "analysis/cadences/modes.hpp"
#include "analysis/cadences/patterns.hpp"
#include "analysis/cadences/wording.hpp"
#include "analysis/methods.hpp"
#include "analysis/outline.hpp"

namespace jazzccg::analysis {
namespace cadences {
namespace {

/// The keys that the pins leave each chord; empty if they fix none.
std::vector<keys::KeySet> pinned_keys(const Hearing& hearing) {
  std::vector<keys::KeySet> allowed;
  for (int i = 0; i < count(hearing.harmonies); ++i) {
    const Harmony& chord = hearing.harmonies[i];
    const Motion& motion = hearing.progression.motions[i];
    const Pin* pin = hearing.pinned.keys[chord.first];
    // A dominant seventh is at rest only in its own key.
    if (pin == nullptr && !(motion.is_pinned && motion.at_rest && chord.is_dominant())) continue;
    allowed.resize(hearing.harmonies.size(), keys::any_key);
    allowed[i] = key_set_of(pin != nullptr ? pin->key->key : key_of_tonic(chord), hearing.harmonies);
  }
  return allowed;
}

/// The home key, and the other keys that may well be it.
std::vector<LikelyKey> likeliest_homes(const keys::FoundKeys& found, Harmonies harmonies,
                                       const KeySpeller& spell) {
  constexpr std::size_t most = 4;
  constexpr float least_probability = 0.01F;
  std::vector<LikelyKey> homes;
  for (int key = 0; key < key_count; ++key) {
    if (found.home_probabilities[key] >= least_probability)
      homes.push_back({spell(key_of_model_index(key, harmonies)), found.home_probabilities[key]});
  }
  std::ranges::stable_sort(homes, std::greater(), &LikelyKey::probability);
  homes.resize(std::min(homes.size(), most));
  return homes;
}

/// The mode of each key: the one that the user named, or else the one that its chords show.
KeyModes modes_of(const Hearing& hearing, std::span<const Key> keys, Key home,
                  const AnalysisOptions& options) {
  KeyModes modes;
  if (options.home_key && options.home_mode) modes[index_of(home)] = options.home_mode;
  for (const Pin* pin : hearing.pinned.keys) {
    if (pin != nullptr && pin->key->mode) modes[index_of(pin->key->key)] = pin->key->mode;
  }
  for (const Key key : keys) {
    if (!modes[index_of(key)])
      modes[index_of(key)] = mode_of_key(hearing.progression, hearing.usages, keys, key);
  }
  return modes;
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

Analysis by_cadences(const Tune& tune, const Parse& parse, const keys::KeyWeights& weights,
                     const AnalysisOptions& options) {
  using namespace cadences;
  const Hearing hearing(tune, parse);
  const auto& [pinned, harmonies, progression, usages] = hearing;
  const keys::FoundKeys found = keys::find_keys(
      key_evidence(progression, usages), weights,
      options.home_key ? key_set_of(*options.home_key, harmonies) : keys::any_key, pinned_keys(hearing));
  const Key home = key_of_model_index(found.home, harmonies);
  std::vector<Key> keys;
  keys.reserve(found.keys.size());
  for (const int key : found.keys) keys.push_back(key_of_model_index(key, harmonies));

  const KeyModes modes = modes_of(hearing, keys, home, options);
  KeySpeller spell(harmonies, keys, options.home_key);
  for (const Pin& pin : parse.pins) {
    if (pin.key) spell.fix(pin.key->key);
  }
  spell.suit(modes);
  Analysis analysis = outline(harmonies, keys, spell);
  analysis.home_key = spell(home);
  analysis.home_mode = modes[index_of(home)];
  analysis.home_keys = likeliest_homes(found, harmonies, spell);
  for (Segment& segment : analysis.segments) segment.mode = modes[index_of(segment.key)];
  classify_key_changes(analysis.segments, analysis.home_key, [&](const Segment& segment) {
    return is_established(hearing.harmonies, segment, spell(home));
  });
  bool tonic_sounds = false;
  for (int i = 0; i < progression.size(); ++i) {
    describe(progression, usages, i, *modes[index_of(keys[i])], analysis.chords[i]);
    analysis.chords[i].confidence = found.confidence[i];
    tonic_sounds |= harmonies[i].root == tonic_of(home);
  }
  mark_pivots(progression, usages, analysis);
  analysis.patterns = find_patterns(progression, usages, analysis.chords);
  if (parse.best.chords.empty()) {
    analysis.relaxed.emplace_back("the grammar has no parse, so only neighbouring chords are linked");
  }
  if (!tonic_sounds) {
    analysis.relaxed.push_back(fmt::format("the tonic of {} never sounds", to_string(analysis.home_key)));
  } else if (std::ranges::none_of(analysis.chords,
                                  [](const auto& chord) { return chord.resolves_to.has_value(); })) {
    analysis.relaxed.emplace_back("no dominant resolves, so the key rests on the chords alone");
  }
  analysis = spread_over_chords(std::move(analysis), harmonies, count(tune.chords));
  for (int i = 0; i < progression.size(); ++i) {
    for (int chord = harmonies[i].first; chord <= harmonies[i].last; ++chord) {
      if (!tune.chords[chord].root) continue;
      analysis.chords[chord].scale = chord_scale(tune.chords[chord], progression, i, usages.of(i, keys[i]),
                                                 keys[i], *modes[index_of(keys[i])]);
    }
  }
  return analysis;
}

}  // namespace jazzccg::analysis
