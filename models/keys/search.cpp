#include "models/keys/search.hpp"

#include <algorithm>

#include "base/work_area.hpp"
#include "engine/search/best_path.hpp"

namespace jazzccg::keys {
namespace {

int likeliest(const ByKey& probabilities) {
  return static_cast<int>(std::ranges::max_element(probabilities) - probabilities.begin());
}

/// The chain holds the marginals. A change must gain a share of a bar, and so must starting or ending away
/// from home.
[[gnu::flatten]] std::vector<int> keys_of_least_risk(const KeyChain& chain, int home,
                                                     const LocalEvidence& evidence,
                                                     std::span<const KeySet> allowed) {
  constexpr double change_cost = 0.2;
  BestPath<double> search;
  for (int i = 0; i < std::ssize(evidence.chords); ++i) {
    const int best_before = i > 0 ? search.best_state() : 0;
    const ChordEvidence& chord = evidence.chords[i];
    const auto column = [&](int /*column*/, auto state) {
      for (int key = 0; key < key_count; ++key) {
        const bool is_edge = i == 0 || i + 1 == std::ssize(evidence.chords);
        state(chord.bars * chain.probability(i, key) - (is_edge && key != home ? change_cost : 0),
              [&](auto arc) {
                arc(key, 0);
                arc(best_before, chord.splits_cadence ? -2 * change_cost : -change_cost);
              });
      }
    };
    search.extend(with_fixed_states(
        column, [&](int /*column*/, int key) { return allowed.empty() || (allowed[i] >> key & 1U) != 0; }));
  }
  return search.best().states;
}

/// Finds the keys under the likeliest of `homes`, and their confidence under all that are likely.
void follow_homes(KeyChain& chain, const LocalEvidence& evidence, const ByKey& homes,
                  std::span<const KeySet> allowed, FoundKeys& found) {
  constexpr float least_likely_home = 0.02F;
  found.confidence.assign(evidence.chords.size(), 0);
  double covered = 0;
  for (int step = 0, first = likeliest(homes); step < key_count; ++step) {
    const int home = (first + step) % key_count;
    if (homes[home] < least_likely_home) continue;
    chain.set_home(home);
    chain.sum(allowed);
    chain.go_back(allowed);
    if (step == 0) found.keys = keys_of_least_risk(chain, home, evidence, allowed);
    covered += homes[home];
    for (int i = 0; i < std::ssize(found.keys); ++i) {
      const int tonic = found.keys[i] % 12;
      found.confidence[i] += homes[home] * (chain.probability(i, tonic) + chain.probability(i, tonic + 12));
    }
  }
  for (double& confidence : found.confidence) confidence = std::min(1.0, confidence / covered);
}

/// Songs teach the key that prevails. A standard is named for the key of its closes, which the rules know
/// better.
ByKey named_home_scores(ByKey scores, const HomeEvidence& evidence, std::span<const int> keys) {
  constexpr float rules = 3.5F;
  constexpr float is_heard = 1;
  constexpr float ends_tune = 1.5F;
  constexpr float tempering = 1;  // The rules and the model weigh much the same evidence.
  ByKey bonus{};
  for (const int key : keys) bonus[key] = is_heard;
  bonus[keys.back()] += ends_tune;
  for (int key = 0; key < key_count; ++key)
    scores[key] = (scores[key] + evidence.standard * (rules * evidence.by_rules[key] + bonus[key])) /
                  (1 + tempering * evidence.standard);
  return scores;
}

}  // namespace

FoundKeys find_keys(const KeyEvidence& evidence, const KeyWeights& weights, KeySet homes,
                    std::span<const KeySet> allowed) {
  const WorkArea<KeyChain> area(evidence.local.chords.size());
  KeyChain& chain = *area;
  chain.score(evidence.local, weights.local);
  ByKey scores = home_scores(evidence.home, weights.home);
  for (int home = 0; !allowed.empty() && home < key_count; ++home) {
    chain.set_home(home);
    scores[home] += static_cast<float>(chain.sum(allowed) - chain.sum({}));
  }
  ByKey prevailing = scores;
  to_probabilities(prevailing, homes);
  FoundKeys found;
  follow_homes(chain, evidence.local, prevailing, allowed, found);
  found.home_probabilities = named_home_scores(scores, evidence.home, found.keys);
  to_probabilities(found.home_probabilities, homes);
  found.home = likeliest(found.home_probabilities);
  if (found.home != likeliest(prevailing) && std::ranges::count(found.keys, found.home) == 0)
    follow_homes(chain, evidence.local, found.home_probabilities, allowed, found);
  return found;
}

}  // namespace jazzccg::keys
