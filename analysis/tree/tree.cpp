#include "analysis/tree/tree.hpp"

#include <algorithm>

#include "models/parts.hpp"
#include "models/tree/features.hpp"
#include "models/tree/rules.hpp"

namespace jazzccg::tree {
namespace {

std::vector<Arc> parse_stretch(Stretch leaves, std::span<const float> weights) {
  thread_local Forest forest;
  thread_local std::vector<float> scores;
  thread_local std::vector<float> posteriors;
  lay_out_trees(leaves, forest);
  if (weights.empty()) {
    score_by_rule(leaves, forest, scores);
  } else {
    score_by_features(Features(leaves), forest, [&](int index) { return weights[index]; }, scores);
  }
  forest.posteriors(scores, posteriors);
  const std::span<const Forest::Join> joins = forest.joins();
  PairTable<float> arc_posteriors(leaves.size());
  PairTable<float> span_posteriors(leaves.size());
  for (std::size_t index = 0; index < joins.size(); ++index) {
    arc_posteriors(joins[index].dependent, joins[index].head) += posteriors[index];
    span_posteriors(joins[index].first, joins[index].last) += posteriors[index];
  }
  for (std::size_t index = 0; index < joins.size(); ++index) {
    const Forest::Join& join = joins[index];
    scores[index] = arc_posteriors(join.dependent, join.head) + span_posteriors(join.first, join.last) / 2;
  }
  std::vector<Arc> arcs(leaves.size());
  for (const int index : forest.best(scores)) {
    const Forest::Join& join = joins[index];
    arcs[join.dependent] = {join.head, std::min(arc_posteriors(join.dependent, join.head), 1.F)};
  }
  // A leaf is the root whenever it depends on no other.
  const auto root = std::ranges::find(arcs, no_head, &Arc::head);
  for (int head = 0; head < std::ssize(leaves); ++head)
    root->probability =
        std::max(root->probability - arc_posteriors(static_cast<int>(root - arcs.begin()), head), 0.0);
  return arcs;
}

/// A chord prolongs one on its own root, a relative of the same function, or one that it colours.
Dependence dependence_of(const Tune& tune, const Analysis& analysis, int chord, int head,
                         bool is_turnaround) {
  const Chord& from = tune.chords[chord];
  const Chord& to = tune.chords[head];
  if (!from.root || !to.root || (head < chord && !is_turnaround)) return Dependence::prolongs;
  const Interval rise = to.root->pitch_class() - from.root->pitch_class();
  const bool is_relative = is_among(rise, {flat_third, major_third, flat_fifth, flat_sixth, major_sixth});
  const bool keeps_function = analysis.chords[chord].function == analysis.chords[head].function &&
                              analysis.chords[chord].key == analysis.chords[head].key;
  return rise == unison || (is_relative && keeps_function) ? Dependence::prolongs : Dependence::prepares;
}

}  // namespace

std::span<const float> weights_of(const Model& model) {
  const ModelData& data = parts_of(model).data();
  return data.tables.contains(weights_table) ? data.table(weights_table, Features::weight_count())
                                             : std::span<const float>();
}

std::vector<Arc> find_arcs(const Leaves& leaves, std::span<const float> weights) {
  return parse_by_sections(leaves, [&](Stretch stretch) { return parse_stretch(stretch, weights); });
}

Analysis with_tree(const Tune& tune, Analysis cadences, std::span<const float> weights, int depth) {
  const Leaves leaves = leaves_of(tune, cadences);
  const std::vector<Arc> arcs = find_arcs(leaves, weights);
  Analysis analysis = std::move(cadences);
  analysis.method = Method::tree;
  const int closing = leaves.turnaround.empty() ? leaves.chord_count : leaves.body.back().chord;
  std::vector<int> heads;
  for (int chord = 0; chord < std::ssize(arcs); ++chord) {
    const int head = heads.emplace_back(arcs[chord].head);
    Attachment& attachment =
        analysis.chords[chord].attachment.emplace(Attachment{.probability = arcs[chord].probability});
    if (head == no_head) continue;
    attachment.head = head;
    attachment.dependence = dependence_of(tune, analysis, chord, head, head == closing);
  }
  const std::vector<Constituent> nodes = constituents_of(heads);
  std::vector<int> kept_as(nodes.size());
  for (std::size_t index = 0; index < nodes.size(); ++index) {
    const Constituent& node = nodes[index];
    if (node.parent < 0 || nodes[node.parent].head != node.head)
      analysis.chords[node.head].attachment->level = node.level;
    if (depth > 0 && node.level > depth) continue;
    kept_as[index] = static_cast<int>(analysis.tree.size());
    analysis.tree.push_back({tune.chords[node.head].symbol, node.first, node.last,
                             node.parent < 0 ? std::nullopt : std::optional(kept_as[node.parent]),
                             node.head});
  }
  return analysis;
}

}  // namespace jazzccg::tree
