#include "render/draw/head_tree.hpp"

#include <algorithm>

#include "render/draw/sheet.hpp"
#include "render/tree_words.hpp"

namespace jazzccg::draw {
namespace {

constexpr double panel_width = 880;
constexpr double branch_rise = 13;
constexpr double leaf_symbol_size = 16;
constexpr double leaf_note_size = 12;

class HeadTree {
 public:
  HeadTree(const Tune& tune, const Analysis& analysis)
      : tune_(tune), analysis_(analysis), nodes_(analysis.tree.size()) {
    // Backwards, a node is done before its parent, which meets its right child first.
    for (int index = static_cast<int>(nodes_.size()) - 1; index >= 0; --index) {
      measure(index);
      if (const auto parent = analysis.tree[index].parent)
        (nodes_[*parent].right < 0 ? nodes_[*parent].right : nodes_[*parent].left) = index;
    }
  }

  Drawings panels() const {
    Drawings drawings;
    for (int index = 0; index < std::ssize(nodes_); ++index) {
      if (index == 0 || (nodes_[index].left >= 0 && starts_panel(index))) drawings.push_back(panel(index));
    }
    return drawings;
  }

 private:
  struct Node {
    int left = -1;
    int right = -1;
    int tier = 0;      ///< 0 if all its chords fit a panel, 1 if its outline does, and so on.
    double width = 0;  ///< In the panel of its tier.
  };
  /// The top of what is drawn of a node. Heights count up from the chords.
  struct Stem {
    double x = 0;
    int height = 0;
  };

  int head(int node) const { return analysis_.tree[node].head.value_or(0); }
  bool starts_panel(int node) const {
    return nodes_[node].tier < nodes_[analysis_.tree[node].parent.value_or(node)].tier;
  }
  Lettering symbol(int node) const { return chord_lettering(tune_.chords[head(node)]); }
  Lettering numeral(int node) const { return numeral_lettering(analysis_.chords[head(node)].numeral); }
  std::string bars(int node, bool bare) const {
    return bars_of(tune_, analysis_.tree[node].first, analysis_.tree[node].last, bare);
  }

  double leaf_width(int node) const {
    return 10 +
           std::max({2.2 * leaf_note_size, width_of(symbol(node), leaf_symbol_size),
                     width_of(numeral(node), leaf_note_size), width_of(bars(node, true), leaf_note_size)});
  }

  void measure(int index) {
    Node& node = nodes_[index];
    if (node.left < 0) {
      node.width = leaf_width(index);
      return;
    }
    const auto width_in_tier = [&](int child) {
      return nodes_[child].tier == node.tier ? nodes_[child].width : leaf_width(child);
    };
    node.tier = std::max(nodes_[node.left].tier, nodes_[node.right].tier);
    if (width_in_tier(node.left) + width_in_tier(node.right) > panel_width) ++node.tier;
    node.width = width_in_tier(node.left) + width_in_tier(node.right);
  }

  /// A key is named where it starts in a panel.
  void name_key(int chord, Spot at, Drawing& drawing) const {
    const Key key = analysis_.chords[chord].key;
    const std::vector<int>& before = drawing.groups.end()[-2].chords;
    if (!before.empty() && analysis_.chords[before.front()].key == key) return;
    const std::string name = with_signs(to_string(key.tonic)) + (key.mode == Mode::minor ? "m" : "");
    drawing.groups.back().labels.push_back({at, plain("in " + name), leaf_note_size, "key", Anchor::middle});
  }

  Stem draw_leaf(int index, Drawing& drawing) const {
    const TreeNode& node = analysis_.tree[index];
    const double width = leaf_width(index);
    const double x = drawing.width + width / 2;
    const bool is_passage = node.first < node.last;
    Group& group = drawing.group("", {head(index)});
    group.hint = attachment_in_words(tune_, analysis_, head(index));
    if (is_passage) group.boxes.push_back({{drawing.width + 2, 0}, width - 4, 54, "region", 4});
    group.boxes.push_back({{drawing.width + 2, 0}, width - 4, 54, "spot", 4});
    group.labels.push_back({{x, 18}, symbol(index), leaf_symbol_size, "symbol", Anchor::middle});
    group.labels.push_back({{x, 34}, numeral(index), leaf_note_size, "numeral", Anchor::middle});
    const bool starts_bar =
        drawing.width == 0 || tune_.chords[node.first - 1].bar != tune_.chords[node.first].bar;
    if (is_passage || starts_bar)
      group.labels.push_back({{x, 49}, plain(bars(index, true)), leaf_note_size, "quiet", Anchor::middle});
    name_key(head(index), {x, 67}, drawing);
    drawing.width += width;
    return {x};
  }

  /// A panel has few nodes, so this recursion is shallow.
  Stem draw_node(int index, int top, Drawing& drawing) const {
    const Node& node = nodes_[index];
    if (node.left < 0 || (index != top && starts_panel(index))) return draw_leaf(index, drawing);
    const Stem left = draw_node(node.left, top, drawing);
    const Stem right = draw_node(node.right, top, drawing);
    const bool is_left_headed = head(node.left) == head(index);
    const Stem kept = is_left_headed ? left : right;
    const Stem joined = is_left_headed ? right : left;
    const Attachment attachment =
        analysis_.chords[head(is_left_headed ? node.right : node.left)].attachment.value_or(Attachment());
    const int height = 1 + std::max(left.height, right.height);
    const bool prolongs = attachment.dependence == Dependence::prolongs;
    const std::string_view style = attachment.probability < doubtful_head_below
                                       ? (prolongs ? "heavy dashed" : "tie dashed")
                                       : (prolongs ? "heavy" : "tie");
    const double y = -branch_rise * height;
    Group& branches = drawing.groups.front();
    branches.line({kept.x, -branch_rise * kept.height}, {kept.x, y}, "rule");
    branches.strokes.push_back(
        {{joined.x, -branch_rise * joined.height}, {{{joined.x, y}}, {{kept.x, y}}}, style});
    return {kept.x, height};
  }

  Drawing panel(int top) const {
    Drawing drawing{.caption = bars(top, false) + (nodes_[top].tier > 0 ? " in outline" : "")};
    Group& branches = drawing.group("branches");
    const Stem root = draw_node(top, top, drawing);
    const double rise = branch_rise * (root.height + 1);
    branches.line({root.x, -branch_rise * root.height}, {root.x, -rise}, "rule");
    for (Group& group : drawing.groups) group.offset.y = rise;
    drawing.height = rise + 72;
    return drawing;
  }

  const Tune& tune_;
  const Analysis& analysis_;
  std::vector<Node> nodes_;
};

}  // namespace

Drawings head_trees(const Tune& tune, const Analysis& analysis) { return HeadTree(tune, analysis).panels(); }

}  // namespace jazzccg::draw
