#include "eval/tree_metrics.hpp"

#include <algorithm>
#include <set>

#include "music/heads.hpp"

namespace jazzccg {

std::vector<Share> tree_shares(std::span<const int> predicted, std::span<const int> gold) {
  double heads = 0;
  double arcs = 0;
  for (std::size_t chord = 0; chord < predicted.size(); ++chord) {
    if (predicted[chord] != gold[chord]) continue;
    ++heads;
    if (gold[chord] != no_head) ++arcs;
  }
  std::set<std::pair<int, int>> gold_spans;
  for (const Constituent& node : constituents_of(gold)) {
    if (node.first < node.last) gold_spans.emplace(node.first, node.last);
  }
  const auto spans = std::ranges::count_if(constituents_of(predicted), [&](const Constituent& node) {
    return gold_spans.contains({node.first, node.last});
  });
  const auto chords = static_cast<double>(gold.size());
  // A tune of one chord has no arcs, and no part in their mean.
  const auto of_arcs = [&](double right) { return chords > 1 ? Share{right / (chords - 1)} : Share{0, 0}; };
  return {{heads / chords}, of_arcs(arcs), of_arcs(static_cast<double>(spans))};
}

}  // namespace jazzccg
