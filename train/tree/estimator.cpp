#include "train/tree/estimator.hpp"

#include <algorithm>
#include <numeric>
#include <random>

#include "jazzccg/trees.hpp"
#include "models/tree/features.hpp"
#include "train/optimisers/adagrad.hpp"
#include "train/training.hpp"

namespace jazzccg::tree {
namespace {

constexpr int passes = 5;
constexpr float rate = 0.1F;
constexpr float damping = 1;
constexpr float dropout = 0.3F;
constexpr float wrong_arc_cost = 1;
/// The margin makes the model too sure. Scaled by this, its probabilities match its accuracy.
constexpr float final_scale = 0.7F;
/// Joins, arcs and spans that are less likely than this move no weight.
constexpr float least_gradient = 0.003F;

/// A stretch with the best of the trees that the search can reach there.
struct Lesson {
  std::vector<Leaf> leaves;
  std::vector<int> heads;
  std::vector<int> joins;
};

void add_lessons(const GoldTree& gold, std::vector<Lesson>& lessons) {
  const Tune& tune = *gold.tune;
  const auto sounding_head = [&](int chord) {
    int head = chord < std::ssize(tune.heads) ? tune.heads[chord] : no_head;
    while (head != no_head && !tune.chords[head].root) head = tune.heads[head];
    const bool returns =
        !gold.leaves.turnaround.empty() && chord > head && head == gold.leaves.body.back().chord;
    return returns ? gold.leaves.chord_count : head;
  };
  Forest forest;
  parse_by_sections(gold.leaves, [&](Stretch leaves) {
    lay_out_trees(leaves, forest);
    std::vector<int> wanted;
    for (const Leaf& leaf : leaves) wanted.push_back(sounding_head(leaf.chord));
    std::vector<float> scores;
    for (const Forest::Join& join : forest.joins()) {
      // An arc that is out of reach is best turned round.
      scores.push_back(wanted[join.dependent] == leaves[join.head].chord   ? 4.F
                       : wanted[join.head] == leaves[join.dependent].chord ? 1.F
                                                                           : 0.F);
    }
    Lesson lesson{{leaves.begin(), leaves.end()}, std::vector(leaves.size(), no_head), forest.best(scores)};
    std::vector<Arc> arcs(leaves.size());
    for (const int index : lesson.joins) {
      const Forest::Join& join = forest.joins()[index];
      arcs[join.dependent].head = lesson.heads[join.dependent] = join.head;
    }
    lessons.push_back(std::move(lesson));
    return arcs;
  });
}

/// One step after another on the softmax-margin loss.
class Learner {
 public:
  std::vector<float> weights() const { return optimiser_.mean(); }

  /// `salt` picks the features that are dropped.
  void learn(const Lesson& lesson, std::uint32_t salt) {
    const auto is_kept = [salt, least = static_cast<std::uint32_t>(dropout * 0x1p32F)](int index) {
      return (static_cast<std::uint32_t>(index) ^ salt) * (salt | 1U) >= least;
    };
    const Features features(lesson.leaves);
    const std::span<const float> current = optimiser_.current();
    lay_out_trees(lesson.leaves, forest_);
    score_by_features(
        features, forest_, [&](int index) { return static_cast<float>(is_kept(index)) * current[index]; },
        scores_);
    const std::span<const Forest::Join> joins = forest_.joins();
    for (std::size_t index = 0; index < joins.size(); ++index) {
      if (lesson.heads[joins[index].dependent] != joins[index].head) scores_[index] += wrong_arc_cost;
    }
    forest_.posteriors(scores_, excess_);
    for (const int index : lesson.joins) excess_[index] -= 1;

    const auto lower_by = [&](float excess) {
      return [&, excess](int index) {
        if (is_kept(index)) optimiser_.favour(index, -excess);
      };
    };
    PairTable<float> arcs(lesson.leaves.size());
    PairTable<float> spans(lesson.leaves.size());
    for (std::size_t index = 0; index < joins.size(); ++index) {
      arcs(joins[index].dependent, joins[index].head) += excess_[index];
      spans(joins[index].first, joins[index].last) += excess_[index];
      if (std::abs(excess_[index]) > least_gradient) features.of_join(joins[index], lower_by(excess_[index]));
    }
    for (int a = 0; a < features.size(); ++a) {
      for (int b = 0; b < features.size(); ++b) {
        if (std::abs(arcs(a, b)) > least_gradient) features.of_arc(a, b, lower_by(arcs(a, b)));
        if (std::abs(spans(a, b)) > least_gradient) features.of_span(a, b, lower_by(spans(a, b)));
      }
    }
    optimiser_.step();
  }

 private:
  AveragedAdaGrad optimiser_{static_cast<std::size_t>(Features::weight_count()), rate, damping};
  Forest forest_;
  std::vector<float> scores_;
  std::vector<float> excess_;  ///< Of each join's probability over its count in the right tree.
};

}  // namespace

void check_trees(const std::vector<Tune>& tunes) {
  if (tunes.empty()) throw Error("there are no trees");
  for (const Tune& chart : tunes) {
    const Tune& tune = tree_tune(chart);
    try {
      if (tune.heads.empty()) throw Error("the tune has no tree: each chord needs a head, and the root null");
      check_heads(tune.heads, tune.chords);
    } catch (const Error& error) {
      throw error.within({chart.origin.file, chart.origin.line, 0, chart.title});
    }
  }
}

std::vector<GoldTree> gold_trees(const std::vector<Tune>& tunes) {
  check_trees(tunes);
  std::vector<GoldTree> trees;
  for (const Tune& chart : tunes) {
    const Tune& tune = tree_tune(chart);
    GoldTree& gold = trees.emplace_back(GoldTree{&tune, analyze(tune, Model::builtin())});
    gold.leaves = leaves_of(tune, gold.cadences);
  }
  return trees;
}

std::vector<float> estimate_weights(std::span<const GoldTree> trees, std::span<const int> chosen) {
  std::vector<Lesson> lessons;
  for (const int tree : chosen) add_lessons(trees[tree], lessons);
  Learner learner;
  std::mt19937_64 random(1);
  for (int pass = 0; pass < passes; ++pass) {
    for (std::size_t left = lessons.size(); left > 1; --left)
      std::swap(lessons[left - 1], lessons[random() % left]);
    for (const Lesson& lesson : lessons) learner.learn(lesson, static_cast<std::uint32_t>(random()));
  }
  std::vector<float> weights = learner.weights();
  for (float& weight : weights) weight *= (1 - dropout) * final_scale;
  return ModelData::rounded(std::move(weights));
}

void train_trees(const std::vector<Tune>& tunes, const TrainOptions& options, ModelData& data) {
  if (options.progress) options.progress("learning the weights of trees");
  std::vector<int> all(tunes.size());
  std::iota(all.begin(), all.end(), 0);
  data.set(weights_table, estimate_weights(gold_trees(tunes), all));
  data.training.emplace_back("tree files", files_of(tunes));
  data.training.emplace_back("tree count", std::to_string(tunes.size()));
  if (!options.credit.empty()) data.training.emplace_back("tree credit", options.credit);
}

}  // namespace jazzccg::tree
