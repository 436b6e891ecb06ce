// An edge is taken in two halves: to the new chord in the old key, and then to a new key on that pivot.
// For C chords and K keys, a layer so costs CCK + CKK steps, and not CCKK.
#include "analysis/polyphonic/learnt_path.hpp"

#include <limits>

namespace jazzccg::polyphonic {
namespace {

constexpr std::size_t most_choices = 16;  ///< Of keys, and of chords, in a layer.
constexpr float impossible = -std::numeric_limits<float>::infinity();

template <class Value>
using ByChoice = std::array<Value, most_choices>;
using ByKeyAndChord = ByChoice<ByChoice<float>>;

struct Choice {
  std::uint8_t key : 4 = 0;
  std::uint8_t chord : 4 = 0;
};

class LearntSearch {
 public:
  LearntSearch(std::span<const Layer> layers, std::span<const float> learnt, const Margin& margin)
      : layers_(layers), weights_(learnt.data()), margin_(margin), came_from_(layers.size()) {}

  std::vector<Node> run() {
    for (std::size_t index = 0; index < layers_.size(); ++index) {
      if (index > 0) {
        move_to_chords(layers_[index - 1], layers_[index]);
        move_to_keys(layers_[index - 1], layers_[index], came_from_[index]);
      }
      add_nodes(index);
    }
    std::vector<Node> path(layers_.size());
    Choice choice = best_choice_;
    for (std::size_t index = layers_.size(); index-- > 0;) {
      path[index] = {layers_[index].keys[choice.key], layers_[index].candidates[choice.chord].chord};
      choice = came_from_[index][choice.key][choice.chord];
    }
    return path;
  }

 private:
  float sum(const auto& features) const {
    float total = 0;
    for (const Feature feature : features) total += weights_[feature];
    return total;
  }

  void move_to_chords(const Layer& from, const Layer& to) {
    const std::size_t sources = from.candidates.size();
    ByChoice<ByChoice<float>> change;
    ByChoice<std::size_t> unchanged;
    for (std::size_t chord = 0; chord < to.candidates.size(); ++chord) {
      unchanged[chord] = most_choices;
      for (std::size_t source = 0; source < sources; ++source) {
        change[chord][source] =
            sum(change_features(to, from.candidates[source].chord, to.candidates[chord].chord));
        if (from.candidates[source].chord == to.candidates[chord].chord) unchanged[chord] = source;
      }
    }
    for (std::size_t key = 0; key < from.keys.size(); ++key) {
      const Key old_key = from.keys[key];
      ByChoice<const float*> progressions;
      for (std::size_t source = 0; source < sources; ++source) {
        progressions[source] =
            weights_ +
            weights::progression(old_key.mode, class_of(old_key, from.candidates[source].chord), 0);
      }
      for (std::size_t chord = 0; chord < to.candidates.size(); ++chord) {
        const int target = class_of(old_key, to.candidates[chord].chord);
        float best = impossible;
        std::size_t best_source = 0;
        for (std::size_t source = 0; source < sources; ++source) {
          const float total = totals_[key][source] + change[chord][source] +
                              (source == unchanged[chord] ? 0 : progressions[source][target]);
          best_source = total > best ? source : best_source;
          best = std::max(best, total);
        }
        halfway_[key][chord] = best;
        leaving_[key][chord] = best + weights_[weights::pivot_in_old_key(old_key.mode, target)];
        halfway_source_[key][chord] = static_cast<std::uint8_t>(best_source);
      }
    }
  }

  void move_to_keys(const Layer& from, const Layer& to, ByChoice<ByChoice<Choice>>& came_from) {
    const std::size_t sources = from.keys.size();
    for (std::size_t key = 0; key < to.keys.size(); ++key) {
      const Key new_key = to.keys[key];
      ByChoice<float> modulation;
      std::size_t unchanged = most_choices;
      for (std::size_t source = 0; source < sources; ++source) {
        if (from.keys[source] == new_key) unchanged = source;
        modulation[source] =
            source == unchanged ? impossible : sum(modulation_features(to, from.keys[source], new_key));
      }
      for (std::size_t chord = 0; chord < to.candidates.size(); ++chord) {
        float best = impossible;
        std::size_t best_source = 0;
        for (std::size_t source = 0; source < sources; ++source) {
          const float total = leaving_[source][chord] + modulation[source];
          best_source = total > best ? source : best_source;
          best = std::max(best, total);
        }
        best +=
            weights_[weights::pivot_in_new_key(new_key.mode, class_of(new_key, to.candidates[chord].chord))];
        if (unchanged < sources && halfway_[unchanged][chord] >= best) {
          best = halfway_[unchanged][chord];
          best_source = unchanged;
        }
        totals_[key][chord] = best;
        came_from[key][chord] = {static_cast<std::uint8_t>(best_source), halfway_source_[best_source][chord]};
      }
    }
  }

  float chord_weight(std::size_t index, const Candidate& candidate) const {
    const Feature* evidence = layers_[index].evidence.data();
    const float fit = sum(std::span(evidence + candidate.evidence_begin, evidence + candidate.evidence_end));
    if (margin_.gold.empty() || margin_.gold[index].chord == candidate.chord) return fit;
    return fit + (margin_.gold[index].chord.root == candidate.chord.root ? margin_.wrong_shape
                                                                         : margin_.wrong_root);
  }

  float key_weight(std::size_t index, Key key) const {
    float total = margin_.gold.empty() || margin_.gold[index].key == key ? 0 : margin_.wrong_key;
    for (const Cue cue : layers_[index].cues) total += weights_[cue_feature(key, cue)];
    return total;
  }

  /// Totals count from the best of the layer before, so that they keep their precision in a long piece.
  void add_nodes(std::size_t index) {
    const Layer& layer = layers_[index];
    ByChoice<float> of_chord;
    for (std::size_t chord = 0; chord < layer.candidates.size(); ++chord)
      of_chord[chord] = chord_weight(index, layer.candidates[chord]) - best_total_;
    best_total_ = impossible;
    for (std::size_t key = 0; key < layer.keys.size(); ++key) {
      const float of_key = key_weight(index, layer.keys[key]);
      for (std::size_t chord = 0; chord < layer.candidates.size(); ++chord) {
        float& total = totals_[key][chord];
        total +=
            of_key + of_chord[chord] + sum(node_features(layer, layer.keys[key], layer.candidates[chord]));
        if (total <= best_total_) continue;
        best_total_ = total;
        best_choice_ = {static_cast<std::uint8_t>(key), static_cast<std::uint8_t>(chord)};
      }
    }
  }

  std::span<const Layer> layers_;
  const float* weights_;
  Margin margin_;
  ByKeyAndChord totals_{};
  ByKeyAndChord halfway_{};  ///< By the old key and the new chord.
  ByKeyAndChord leaving_{};  ///< The same, with the weight of leaving the key there.
  ByChoice<ByChoice<std::uint8_t>> halfway_source_{};
  std::vector<ByChoice<ByChoice<Choice>>> came_from_;
  float best_total_ = 0;
  Choice best_choice_;
};

}  // namespace

std::vector<Node> best_learnt_path(std::span<const Layer> layers, std::span<const float> learnt,
                                   const Margin& margin) {
  return LearntSearch(layers, learnt, margin).run();
}

std::vector<Feature> features_of_path(std::span<const Layer> layers, std::span<const Node> path) {
  std::vector<Feature> features;
  const auto add = [&](const auto& more) { features.insert(features.end(), more.begin(), more.end()); };
  for (std::size_t index = 0; index < layers.size(); ++index) {
    const Layer& layer = layers[index];
    const Node& node = path[index];
    const Candidate& candidate = *std::ranges::find(layer.candidates, node.chord, &Candidate::chord);
    add(std::span(layer.evidence).first(candidate.evidence_end).subspan(candidate.evidence_begin));
    add(node_features(layer, node.key, candidate));
    for (const Cue cue : layer.cues) features.push_back(cue_feature(node.key, cue));
    if (index == 0) continue;
    const Node& before = path[index - 1];
    const int in_old_key = class_of(before.key, node.chord);
    add(change_features(layer, before.chord, node.chord));
    if (before.chord != node.chord)
      features.push_back(
          weights::progression(before.key.mode, class_of(before.key, before.chord), in_old_key));
    if (before.key == node.key) continue;
    add(modulation_features(layer, before.key, node.key));
    features.push_back(weights::pivot_in_old_key(before.key.mode, in_old_key));
    features.push_back(weights::pivot_in_new_key(node.key.mode, class_of(node.key, node.chord)));
  }
  return features;
}

}  // namespace jazzccg::polyphonic
