// An edge is taken in two halves: to the new chord in the old key, and then to a new key on that pivot.
// For C chords and K keys, a layer so costs CCK + CKK steps, and not CCKK.
#include "analysis/polyphonic/learnt_path.hpp"

#include <cstdlib>

#include "engine/search/best_path.hpp"

namespace jazzccg::polyphonic {
namespace {

constexpr int most_choices = 24;  ///< Of keys, and of chords, in a layer.

template <class Item>
using ByChoice = std::array<Item, most_choices>;

/// In both halves, the states are the pairs of a key and a chord, key by key.
class LearntSearch {
 public:
  LearntSearch(std::span<const Layer> layers, std::span<const float> learnt, const Margin& margin)
      : layers_(layers), learnt_(learnt.data()), margin_(margin) {}

  std::vector<KeyedChord> run() {
    BestPath<float> search;
    for (std::size_t index = 0; index < layers_.size(); ++index) {
      weights_ = learnt_ + layers_[index].offset();
      const float best_before = index > 0 ? search.best_score() : 0;
      if (index > 0) search.extend([&](int /*column*/, auto state) { move_to_chords(index, state); });
      search.extend([&](int /*column*/, auto state) { move_to_keys(index, best_before, state); });
    }
    const std::vector<int> states = search.best().states;
    std::vector<KeyedChord> path;
    for (const Layer& layer : layers_) {
      const auto [key, chord] = std::div(states[2 * path.size()], static_cast<int>(layer.candidates.size()));
      path.push_back({layer.keys[key], layer.candidates[chord].chord});
    }
    return path;
  }

 private:
  float sum(const auto& features) const {
    float total = 0;
    for (const int feature : features) total += weights_[feature];
    return total;
  }

  void move_to_chords(std::size_t index, auto state) const {
    const Layer& from = layers_[index - 1];
    const Layer& to = layers_[index];
    const int sources = static_cast<int>(from.candidates.size());
    const int chords = static_cast<int>(to.candidates.size());
    ByChoice<ByChoice<float>> change;
    ByChoice<int> unchanged;
    unchanged.fill(-1);
    std::array<float, weights::changes> of_rhythm{};
    for (int kind = 0; kind < weights::changes; ++kind)
      visit_change_cues(to, kind, [&](int feature) { of_rhythm[kind] += weights_[feature]; });
    for (int chord = 0; chord < chords; ++chord) {
      for (int source = 0; source < sources; ++source) {
        change[chord][source] =
            sum(change_features(to, from.candidates[source].chord, to.candidates[chord].chord)) +
            of_rhythm[change_between(from.candidates[source].chord, to.candidates[chord].chord)];
        if (from.candidates[source].chord == to.candidates[chord].chord) unchanged[chord] = source;
      }
    }
    for (int key = 0; key < std::ssize(from.keys); ++key) {
      const Key old_key = from.keys[key];
      ByChoice<const float*> progressions;
      for (int source = 0; source < sources; ++source)
        progressions[source] =
            weights_ +
            weights::of.progression(old_key.mode, class_of(old_key, from.candidates[source].chord), 0);
      for (int chord = 0; chord < chords; ++chord) {
        const int target = class_of(old_key, to.candidates[chord].chord);
        state(0.F, [&](auto arc) {
          for (int source = 0; source < sources; ++source)
            arc(key * sources + source, change[chord][source],
                source == unchanged[chord] ? 0 : progressions[source][target]);
        });
      }
    }
  }

  /// Totals count from the best of the layer before, so that they keep their precision in a long piece.
  void move_to_keys(std::size_t index, float best_before, auto state) const {
    const Layer& to = layers_[index];
    const std::span<const Key> old_keys = index > 0 ? layers_[index - 1].keys : std::span<const Key>();
    const int sources = static_cast<int>(old_keys.size());
    const int chords = static_cast<int>(to.candidates.size());
    ByChoice<float> of_chord;
    ByChoice<ByChoice<float>> leaving;
    for (int chord = 0; chord < chords; ++chord) {
      of_chord[chord] = to.factor() * chord_weight(index, to.candidates[chord]) - best_before;
      for (int source = 0; source < sources; ++source) {
        const Key old_key = old_keys[source];
        leaving[chord][source] = weights_[weights::of.pivot_in_old_key(
            old_key.mode, class_of(old_key, to.candidates[chord].chord))];
      }
    }
    for (const Key key : to.keys) {
      const int unchanged = static_cast<int>(std::ranges::find(old_keys, key) - old_keys.begin());
      ByChoice<float> modulation;
      for (int source = 0; source < sources; ++source)
        modulation[source] =
            source == unchanged ? impossible<float> : sum(modulation_features(to, old_keys[source], key));
      const float of_key = to.factor() * key_weight(index, key);
      for (int chord = 0; chord < chords; ++chord) {
        const Candidate& candidate = to.candidates[chord];
        const float entering =
            weights_[weights::of.pivot_in_new_key(key.mode, class_of(key, candidate.chord))];
        state(of_key + of_chord[chord] + to.factor() * sum(node_features(to, key, candidate)), [&](auto arc) {
          if (unchanged < sources) arc(unchanged * chords + chord);
          for (int source = 0; source < sources; ++source)
            arc(source * chords + chord, leaving[chord][source], modulation[source], entering);
        });
      }
    }
  }

  float chord_weight(std::size_t index, const Candidate& candidate) const {
    const Feature* evidence = layers_[index].evidence.data();
    const float fit = candidate.fit +
                      sum(std::span(evidence + candidate.evidence_begin, evidence + candidate.evidence_end));
    if (margin_.gold.empty() || margin_.gold[index].chord == candidate.chord) return fit;
    return fit + margin_.stakes[index] * (margin_.gold[index].chord.root == candidate.chord.root
                                              ? margin_.wrong_shape
                                              : margin_.wrong_root);
  }

  float key_weight(std::size_t index, Key key) const {
    float total = margin_.gold.empty() || margin_.gold[index].key == key
                      ? 0
                      : margin_.stakes[index] * margin_.wrong_key;
    for (const Cue cue : layers_[index].cues) total += weights_[cue_feature(key, cue)];
    return total;
  }

  std::span<const Layer> layers_;
  const float* learnt_;
  const float* weights_ = nullptr;  ///< Those of the latest layer's texture.
  Margin margin_;
};

}  // namespace

std::vector<KeyedChord> best_learnt_path(std::span<const Layer> layers, std::span<const float> learnt,
                                         const Margin& margin) {
  return LearntSearch(layers, learnt, margin).run();
}

void visit_features(std::span<const Layer> layers, std::span<const KeyedChord> path,
                    std::span<const KeyedChord> other, const FeatureVisitor& visit) {
  const auto is_shared = [&](std::size_t index) {
    return path[index].key == other[index].key && path[index].chord == other[index].chord;
  };
  for (std::size_t index = 0; index < layers.size(); ++index) {
    if (is_shared(index) && (index == 0 || is_shared(index - 1))) continue;
    const Layer& layer = layers[index];
    const KeyedChord& node = path[index];
    const auto on_node = [&](int feature) { visit(layer, feature, layer.factor()); };
    const auto on_edge = [&](int feature) { visit(layer, feature, 1); };
    const Candidate& candidate = *std::ranges::find(layer.candidates, node.chord, &Candidate::chord);
    if (node.chord != other[index].chord)
      std::ranges::for_each(
          std::span(layer.evidence).first(candidate.evidence_end).subspan(candidate.evidence_begin), on_node);
    std::ranges::for_each(node_features(layer, node.key, candidate), on_node);
    if (node.key != other[index].key) {
      for (const Cue cue : layer.cues) on_node(cue_feature(node.key, cue));
    }
    if (index == 0) continue;
    const KeyedChord& before = path[index - 1];
    const int in_old_key = class_of(before.key, node.chord);
    std::ranges::for_each(change_features(layer, before.chord, node.chord), on_edge);
    visit_change_cues(layer, change_between(before.chord, node.chord), on_edge);
    if (before.chord != node.chord)
      on_edge(weights::of.progression(before.key.mode, class_of(before.key, before.chord), in_old_key));
    if (before.key == node.key) continue;
    std::ranges::for_each(modulation_features(layer, before.key, node.key), on_edge);
    on_edge(weights::of.pivot_in_old_key(before.key.mode, in_old_key));
    on_edge(weights::of.pivot_in_new_key(node.key.mode, class_of(node.key, node.chord)));
  }
}

}  // namespace jazzccg::polyphonic
