#include "models/keys/search.hpp"

#include <algorithm>

#include "base/work_area.hpp"
#include "engine/search/best_path.hpp"

namespace jazzccg::keys {
namespace {

int likeliest(const ByKey& probabilities) {
  return static_cast<int>(std::ranges::max_element(probabilities) - probabilities.begin());
}

/// A change must gain a share of a bar, and so must starting or ending away from home.
[[gnu::flatten]] std::vector<int> keys_of_least_risk(std::span<const ByKey> marginals, int home,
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
        state(chord.bars * marginals[i][key] - (is_edge && key != home ? change_cost : 0), [&](auto arc) {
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

/// Finds the keys and their confidence under all likely `homes`, each by its probability.
void follow_homes(KeyChain& chain, const LocalEvidence& evidence, const ByKey& homes,
                  std::span<const KeySet> allowed, FoundKeys& found) {
  constexpr float least_likely_home = 0.02F;
  std::vector<ByKey> marginals(evidence.chords.size());
  float covered = 0;
  for (const float probability : homes) covered += probability < least_likely_home ? 0 : probability;
  for (int home = 0; home < key_count; ++home) {
    if (homes[home] < least_likely_home) continue;
    chain.set_home(home);
    chain.sum(allowed);
    chain.go_back(allowed);
    const float share = homes[home] / covered;
    for (int i = 0; i < std::ssize(marginals); ++i) {
      for (int key = 0; key < key_count; ++key) marginals[i][key] += share * chain.probability(i, key);
    }
  }
  found.keys = keys_of_least_risk(marginals, likeliest(homes), evidence, allowed);
  found.confidence.clear();
  for (int i = 0; i < std::ssize(marginals); ++i) {
    const int tonic = found.keys[i] % 12;
    found.confidence.push_back(std::min(1.F, marginals[i][tonic] + marginals[i][tonic + 12]));
  }
}

/// The more a tune is like a standard, the more the rules' votes count, and a key's `bonus`.
ByKey with_rules(ByKey scores, const HomeEvidence& evidence, float rules, const ByKey& bonus = {}) {
  // The rules and the model weigh much the same evidence, so their sum is tempered.
  for (int key = 0; key < key_count; ++key)
    scores[key] = (scores[key] + evidence.standard * (rules * evidence.by_rules[key] + bonus[key])) /
                  (1 + evidence.standard);
  return scores;
}

/// Songs teach the key that prevails. A standard is named for the key of its closes, which the rules know
/// better.
ByKey named_home_scores(const ByKey& scores, const HomeEvidence& evidence, std::span<const int> keys) {
  constexpr float is_heard = 1;
  constexpr float ends_tune = 1.5F;
  ByKey bonus{};
  for (const int key : keys) bonus[key] = is_heard;
  bonus[keys.back()] += ends_tune;
  return with_rules(scores, evidence, /*rules=*/3.5F, bonus);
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
  ByKey prevailing = with_rules(scores, evidence.home, /*rules=*/0.5F);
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
