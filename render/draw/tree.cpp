#include "render/draw/tree.hpp"

#include <algorithm>
#include <numeric>

#include "render/draw/sheet.hpp"

namespace jazzccg::draw {
namespace {

constexpr double node_size = 13;
constexpr double level_height = 32;

struct NodePlace {
  int depth = 0;
  bool is_leaf = true;
  double left = 0;  ///< The x of its first and last child, or of a leaf itself.
  double right = 0;
  double width = 0;

  double x() const { return (left + right) / 2; }
};

/// The nodes from `root` up to `end`. A node stands over its own leaves, which are as wide as any label
/// above.
std::vector<NodePlace> node_places(const Tune& tune, const std::vector<TreeNode>& forest, int root, int end) {
  std::vector<NodePlace> places(end - root);
  double x = 0;
  for (int index = root; index < end; ++index) {
    const TreeNode& node = forest[index];
    NodePlace& place = places[index - root];
    place.width = width_of(numeral_lettering(node.label), node_size);
    if (node.parent) {
      place.depth = places[*node.parent - root].depth + 1;
      place.width = std::max(place.width, places[*node.parent - root].width);
    }
    place.is_leaf = index + 1 == end || forest[index + 1].parent != index;
    if (!place.is_leaf) continue;
    place.width = 14 + std::max(place.width, width_of(chord_lettering(tune.chords[node.first]), 17));
    place.left = place.right = x + place.width / 2;
    x += place.width;
  }
  // Backwards, a node is done before its parent, which meets its last child first.
  for (int index = end - 1; index > root; --index) {
    NodePlace& parent = places[*forest[index].parent - root];
    parent.left = places[index - root].x();
    parent.right = std::max(parent.right, parent.left);
  }
  return places;
}

Drawing draw_tree(const Tune& tune, const std::vector<TreeNode>& forest, int root, int end) {
  const std::vector<NodePlace> places = node_places(tune, forest, root, end);
  const int deepest = std::ranges::max(places, {}, &NodePlace::depth).depth;
  const auto y_of = [&](const NodePlace& place) {
    return 17 + level_height * (place.is_leaf ? deepest : place.depth);
  };
  Drawing drawing{places.back().x() + places.back().width / 2, y_of(places.back()) + 34,
                  bars_of(tune, forest[root].first, forest[root].last)};
  Group& branches = drawing.group("tree");
  for (int index = root; index < end; ++index) {
    const TreeNode& node = forest[index];
    const NodePlace& place = places[index - root];
    const Spot at{place.x(), y_of(place)};
    if (node.parent) {
      const NodePlace& parent = places[*node.parent - root];
      branches.strokes.push_back({{parent.x(), y_of(parent) + 5},
                                  {{{at.x, y_of(parent) + level_height - 14}}, {{at.x, at.y - 14}}},
                                  "rule"});
    }
    Group& group = place.is_leaf ? drawing.group() : branches;
    group.labels.push_back(
        {at, numeral_lettering(node.label), node_size, place.is_leaf ? "numeral" : "", Anchor::middle});
    if (!place.is_leaf) continue;
    group.chords.resize(node.last - node.first + 1);
    std::iota(group.chords.begin(), group.chords.end(), node.first);
    group.boxes.push_back({{at.x - place.width / 2 + 2, at.y - 15}, place.width - 4, 46, "spot", 4});
    group.labels.push_back(
        {{at.x, at.y + 23}, chord_lettering(tune.chords[node.first]), 17, "symbol", Anchor::middle});
  }
  return drawing;
}

}  // namespace

Drawings region_trees(const Tune& tune, const std::vector<TreeNode>& forest) {
  Drawings trees;
  for (int root = 0, end = 0; root < std::ssize(forest); root = end) {
    for (end = root + 1; end < std::ssize(forest) && forest[end].parent;) ++end;
    trees.push_back(draw_tree(tune, forest, root, end));
  }
  return trees;
}

}  // namespace jazzccg::draw
