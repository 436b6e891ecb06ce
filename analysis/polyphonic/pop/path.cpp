// A node is a state in each beat that it covers, so the search over stretches is a plain chain.
#include "analysis/polyphonic/pop/path.hpp"

#include <algorithm>

#include "engine/search/best_path.hpp"

namespace jazzccg::polyphonic::pop {
namespace {

constexpr std::size_t kept_labels = 4;  ///< For each stretch.
constexpr float pruning_gap = 8;        ///< A label this far behind its stretch's best is dropped.

/// What the notes of a stretch say counts for more the longer it is.
constexpr std::array<float, longest_stretch> stretch_factor = {0.5F, 1, 1.5F, 2};

/// Which of the root, the second, both thirds, the fourth, the fifth and both sevenths are in a set.
int set_above(unsigned set, int root) {
  const unsigned turned = (set | set << 12) >> root;
  return static_cast<int>((turned & 1) | (turned >> 1 & 0x1E) | (turned >> 2 & 0x20) | (turned >> 4 & 0xC0));
}

void visit_rows(const BeatLayer& layer, int beats, int root, auto visit) {
  const Stretch& stretch = layer.stretches[beats - 1];
  for (int pitch = 0; pitch < 12; ++pitch) {
    const int interval = semitones_above(root, pitch);
    const bool sounds = (stretch.sets[0] >> pitch & 1) != 0;
    for (int view = sounds ? 0 : tone_views - 1; view < tone_views; ++view) {
      if (const int value = stretch.tones[pitch][view]; value > 0) visit(of.tone(view, value, interval, 0));
    }
  }
  for (std::size_t set = 0; set < stretch.sets.size(); ++set)
    visit(of.tone_set(set, set_above(stretch.sets[set], root), 0));
  visit(of.degree(semitones_above(layer.tonic, root), 0));
  visit(of.length(beats - 1, layer.level, 0));
}

void visit_columns(int kind, auto visit) {
  visit(kind);
  visit(any_chord);
  visit(kinds[kind].third);
  if (kinds[kind].has_seventh) visit(any_seventh);
}

void visit_bass(const BeatLayer& layer, int beats, int root, int bass, auto visit) {
  for (int view = 0; view < bass_views; ++view)
    visit(of.bass(view, layer.stretches[beats - 1].as_bass[bass][view], bass == root));
  visit(of.bass_degree(semitones_above(layer.tonic, root), semitones_above(root, bass)));
}

void visit_length(const BeatLayer& layer, int beats, auto visit) {
  for (int cue = 0; cue < change_cues; ++cue) visit(of.cue_length(cue, layer.cues[cue], beats - 1));
}

/// None; of the bass alone; of the kind; of the root over one bass; of both.
int change_between(Label from, Label to) {
  if (from.kind == silent || to.kind == silent) return from == to ? 0 : 4;
  if (from.root == to.root) return from.kind != to.kind ? 2 : from.bass != to.bass ? 1 : 0;
  return from.bass == to.bass ? 3 : 4;
}

void visit_change(const BeatLayer& layer, int change, auto visit) {
  for (int cue = 0; cue < change_cues; ++cue) visit(of.change(cue, layer.cues[cue], change));
}

void visit_motion(const BeatLayer& layer, Label from, Label to, auto visit) {
  const bool both_sound = from.kind != silent && to.kind != silent;
  visit(of.root_motion(from.kind, to.kind, both_sound ? semitones_above(from.root, to.root) : 0));
  if (!both_sound) return;
  visit(of.bass_motion(from.bass == from.root, to.bass == to.root, semitones_above(from.bass, to.bass)));
  visit(of.progression(semitones_above(layer.tonic, from.root), semitones_above(layer.tonic, to.root)));
}

class StretchSearch {
 public:
  StretchSearch(std::span<const BeatLayer> layers, std::span<const float> learnt, std::span<const Label> gold)
      : layers_(layers), weights_(learnt.data()), gold_(gold) {}

  std::vector<Node> run() {
    BestPath<double> search;
    for (int beat = 0; beat < std::ssize(layers_); ++beat)
      search.extend([&](int /*column*/, auto state) { describe(beat, state); });
    // The nodes that start in a beat are the first states of its column.
    const std::vector<int> states = search.best().states;
    std::vector<Node> path;
    for (int beat = 0; beat < std::ssize(layers_); beat += path.back().beats)
      path.push_back(starting_[beat][states[beat]]);
    return path;
  }

 private:
  struct Scored {
    Label label;
    float score = impossible<float>;
  };
  using Ranking = std::array<Scored, kept_labels>;

  auto adding_to(float& sum) const {
    return [&sum, this](int feature) { sum += weights_[feature]; };
  }

  void describe(int beat, auto state) {
    const BeatLayer& layer = layers_[beat];
    before_.swap(column_);
    column_.clear();
    ending_.clear();
    for (int from = 0; from < std::ssize(before_); ++from) {
      if (before_[from].start + before_[from].beats == beat) ending_.push_back(from);
    }
    std::array<float, change_kinds> of_change{};
    for (int change = 0; change < change_kinds; ++change)
      visit_change(layer, change, adding_to(of_change[change]));
    for (int beats = 1; beats <= longest_stretch && beat + beats <= std::ssize(layers_); ++beats) {
      float of_length = 0;
      visit_length(layer, beats, adding_to(of_length));
      const Ranking ranking = best_labels(beat, beats);
      for (const Scored& own : ranking) {
        if (own.score < ranking.front().score - pruning_gap) break;
        column_.push_back({beat, beats, own.label});
        starting_.add(column_.back());
        state(own.score + of_length, [&](auto arc) {
          for (const int from : ending_) {
            float score = of_change[change_between(before_[from].label, own.label)];
            visit_motion(layer, before_[from].label, own.label, adding_to(score));
            arc(from, score);
          }
        });
      }
    }
    starting_.end_column();
    for (int from = 0; from < std::ssize(before_); ++from) {
      if (before_[from].start + before_[from].beats == beat) continue;
      column_.push_back(before_[from]);
      state(0.F, [&](auto arc) { arc(from); });
    }
  }

  /// A root must sound, in the stretch or in the beat before it.
  Ranking best_labels(int start, int beats) const {
    const BeatLayer& layer = layers_[start];
    const Stretch& stretch = layer.stretches[beats - 1];
    Ranking ranking;
    const auto offer = [&](Label label, float fit) {
      Scored next{label, stretch_factor[beats - 1] * fit};
      if (next.score + static_cast<float>(beats) <= ranking.back().score) return;
      for (int beat = start; !gold_.empty() && beat < start + beats; ++beat)
        next.score += gold_[beat] == label ? 0 : gold_[beat].root == label.root ? 0.8F : 1;
      for (std::size_t rank = 0; next.score > ranking.back().score && rank < kept_labels; ++rank) {
        if (next.score > ranking[rank].score) std::swap(next, ranking[rank]);
      }
    };
    offer({}, weights_[of.no_chord(beats - 1, stretch.fullness)]);
    const unsigned roots =
        stretch.sets[0] | (start > 0 ? 1U << layers_[start - 1].stretches[0].basses[0] : 0);
    for (std::uint8_t root = 0; root < 12; ++root) {
      if ((roots >> root & 1) == 0) continue;
      std::array<float, columns> sums{};
      visit_rows(layer, beats, root, [&](int row) {
        for (int column = 0; column < columns; ++column) sums[column] += weights_[row + column];
      });
      const std::array basses = {root, stretch.basses[0], stretch.basses[1]};
      for (const std::uint8_t& bass : basses) {
        if (std::find(basses.data(), &bass, bass) != &bass) continue;
        float of_bass = 0;
        visit_bass(layer, beats, root, bass, adding_to(of_bass));
        const float* inversion = weights_ + of.inversion(semitones_above(root, bass), 0);
        for (std::uint8_t kind = 0; kind < silent; ++kind) {
          float fit = of_bass;
          visit_columns(kind, [&](int column) { fit += sums[column] + inversion[column]; });
          offer({kind, root, bass}, fit);
        }
      }
    }
    return ranking;
  }

  std::span<const BeatLayer> layers_;
  const float* weights_;
  std::span<const Label> gold_;
  ByState<Node> starting_;
  std::vector<Node> before_;
  std::vector<Node> column_;
  std::vector<int> ending_;
};

}  // namespace

std::vector<Node> best_path(std::span<const BeatLayer> layers, std::span<const float> learnt,
                            std::span<const Label> gold) {
  return StretchSearch(layers, learnt, gold).run();
}

void visit_features(std::span<const BeatLayer> layers, std::span<const Node> path,
                    std::span<const Node> other, const std::function<void(int, float)>& visit) {
  for (const Node& node : path) {
    const BeatLayer& layer = layers[node.start];
    const Label label = node.label;
    const auto once = [&](int feature) { visit(feature, 1); };
    const auto by_length = [&](int feature) { visit(feature, stretch_factor[node.beats - 1]); };
    const auto of_row = [&](int row) {
      visit_columns(label.kind, [&](int column) { by_length(row + column); });
    };
    if (node.start > 0) {
      visit_change(layer, change_between((&node)[-1].label, label), once);
      visit_motion(layer, (&node)[-1].label, label, once);
    }
    const auto twin = std::ranges::lower_bound(other, node.start, {}, &Node::start);
    if (twin != other.end() && *twin == node) continue;
    visit_length(layer, node.beats, once);
    if (label.kind == silent) {
      by_length(of.no_chord(node.beats - 1, layer.stretches[node.beats - 1].fullness));
      continue;
    }
    visit_rows(layer, node.beats, label.root, of_row);
    of_row(of.inversion(semitones_above(label.root, label.bass), 0));
    visit_bass(layer, node.beats, label.root, label.bass, by_length);
  }
}

}  // namespace jazzccg::polyphonic::pop
