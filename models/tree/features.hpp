// The feature templates of the learnt tree model. Nothing here depends on absolute pitch. Model files hold
// weights by place, so a change to them needs a table of another name.
#pragma once

#include <algorithm>

#include "models/features.hpp"
#include "models/tree/stretch.hpp"

namespace jazzccg::tree {

inline constexpr const char* weights_table = "tree.weights";

/// What is observed in one stretch. Each kind of template calls `fire` with the index of its weights. Arcs
/// and spans are shared by many joins, so they carry most of the templates.
class Features {
 public:
  explicit Features(Stretch leaves);

  static int weight_count() { return starts().end; }
  int size() const { return static_cast<int>(leaves_.size()); }

  void of_arc(int dependent, int head, auto fire) const { observe_arc(dependent, head, firing(0, fire)); }
  void of_span(int first, int last, auto fire) const {
    observe_span(first, last, firing(starts_.span, fire));
  }
  void of_join(const Forest::Join& join, auto fire) const { observe_join(join, firing(starts_.join, fire)); }

 private:
  struct Starts {
    int span = 0;
    int join = 0;
    int end = 0;
  };
  /// Of two leaves, in either order.
  struct Pair {
    int step = 0;      ///< The interval with both families.
    int relation = 0;  ///< The commonest steps, by name.
    int parsed = 0;    ///< What the CCG parse makes of them.
    int likeness = 0;
  };
  struct Span {
    int length = 0;
    int inner = 0;  ///< The strongest boundary inside.
    int echo = 0;   ///< How far the chords from its first and from its last leaf on are the same.
  };
  static constexpr int families = family_count + 1;
  static constexpr int relations = 14;
  static constexpr int lengths = 14;

  Features(Stretch leaves, Starts starts);
  static const Starts& starts();
  static auto firing(int start, auto& fire) {
    return [start, &fire](auto... templates) {
      FeatureLayout layout;
      (fire(start + layout.observe(templates)), ...);
    };
  }

  // Observations. A leaf's index may lie one outside the stretch where a comment says so.
  bool has(int leaf) const { return leaf >= 0 && leaf < size(); }
  Value type(int leaf) const {
    return {2 * index_of(leaves_[leaf].type) + (leaves_[leaf].sixth ? 1 : 0), 2 * chord_type_count};
  }
  Value family(int leaf) const { return {families_[leaf], families}; }
  Value degree(int leaf) const { return {leaves_[leaf].above_home.semitones(), 12}; }
  Value above_last(int leaf) const { return {(leaves_[leaf].root - leaves_.back().root).semitones(), 12}; }
  Value is_last(int leaf) const { return flag(leaf == size() - 1); }
  Value role(int leaf) const {
    return {leaves_[leaf].function == Function::subdominant ? 4 : std::min(leaves_[leaf].depth, 3), 5};
  }
  /// Of the boundary before a leaf, or after the last.
  Value strength(int leaf) const { return {strengths_[leaf], edge_strength + 1}; }
  Value rise(int a, int b) const { return {(leaves_[b].root - leaves_[a].root).semitones(), 12}; }
  Value step(int a, int b) const { return {pairs_(a, b).step, 12 * families * families}; }
  Value relation(int a, int b) const { return {pairs_(a, b).relation, relations}; }
  /// Either may lie outside.
  Value motion(int a, int b) const {
    return {has(a) && has(b) ? pairs_(a, b).relation : relations, relations + 1};
  }
  Value parsed(int a, int b) const { return {pairs_(a, b).parsed, 6}; }
  Value likeness(int a, int b) const { return {pairs_(a, b).likeness, 4}; }
  Value length(int first, int last) const { return {spans_(first, last).length, lengths}; }
  Value inner(int first, int last) const { return {spans_(first, last).inner, edge_strength}; }
  Value echo(int a, int b) const { return {spans_(a, b).echo, 4}; }
  static Value count(int leaves) { return {leaves <= 4 ? leaves - 1 : leaves <= 8 ? 4 : 5, 6}; }
  static Value compared(Value a, Value b) { return {std::clamp(a.index - b.index, -2, 2) + 2, 5}; }

  void observe_arc(int from, int to, auto templates) const {
    const int early = std::min(from, to);
    const int late = std::max(from, to);
    const Value side = flag(from < to);
    const Value near = {from > to ? 2 : to - from == 1 ? 0 : 1, 3};
    const Value kind = near * relation(from, to);
    const Value far = side * count(late - early);
    templates(far, kind, side * step(from, to), near * step(from, to), near * rise(from, to),
              far * relation(from, to), side * rise(from, to) * type(from) * type(to),
              near * family(from) * family(to), kind * strength(from + 1), kind * strength(to),
              kind * strength(to + 1), kind * strength(from), kind * strength(from) * strength(to),
              kind * strength(from + 1) * strength(to + 1), kind * length(early, late),
              kind * length(from, from) * length(to, to), kind * is_last(to) * family(to),
              near * degree(from) * family(from) * degree(to) * family(to), near * degree(from) * degree(to),
              kind * degree(to) * family(to), kind * degree(from) * family(from),
              near * above_last(from) * above_last(to), kind * motion(from, from + 1),
              kind * motion(from - 1, from), kind * motion(to, to + 1), kind * motion(to - 1, to),
              kind * motion(from, from + 1) * strength(from + 1),
              kind * motion(to, to + 1) * strength(to + 1), kind * motion(from + 1, to),
              kind * motion(from, to + 1), kind * motion(from, to - 1), kind * motion(from - 1, to),
              kind * motion(from - 1, to - 1) * motion(from + 1, to + 1),
              near * motion(from, from + 1) * family(from) * strength(from + 1), near * parsed(from, to),
              kind * parsed(from, to), near * role(from) * role(to), kind * role(from) * role(to),
              near * parsed(from, to) * strength(from + 1));
  }

  void observe_span(int first, int last, auto templates) const {
    const Value edges = strength(first) * strength(last + 1);
    const Value closure =
        compared(strength(first), inner(first, last)) * compared(strength(last + 1), inner(first, last));
    const Value size = count(last - first + 1);
    templates(edges, closure, edges * inner(first, last), edges * length(first, last),
              closure * length(first, last), step(first, last), relation(first, last) * size,
              relation(first, last) * closure, relation(first, last) * strength(first),
              motion(first - 1, first) * strength(first), motion(last, last + 1) * strength(last + 1),
              motion(first - 1, first) * closure, motion(last, last + 1) * closure,
              motion(first - 1, first) * motion(last, last + 1),
              motion(first - 1, first) * motion(first, first + 1) * size, motion(first - 1, last) * size,
              motion(first, last + 1) * size, motion(first - 1, last) * relation(first, last),
              motion(last - 1, last) * motion(last, last + 1) * strength(last + 1),
              degree(first) * family(first) * strength(first),
              degree(last) * family(last) * strength(last + 1),
              degree(first) * family(first) * degree(last) * family(last),
              degree(last) * family(last) * closure, degree(last) * family(last) * length(first, last),
              echo(0, first) * strength(first) * is_last(last), echo(0, first) * closure,
              role(first) * role(last) * closure, role(first) * motion(first - 1, first) * role(last));
  }

  void observe_join(const Forest::Join& join, auto templates) const {
    const int first = join.first, split = join.split, last = join.last;
    const Value side = flag(join.dependent < join.head);
    const Value kind = side * relation(join.dependent, join.head);
    const Value cut = strength(split);
    const Value against_inner = compared(cut, inner(first, split - 1)) * compared(cut, inner(split, last));
    const Value against_edges = compared(cut, strength(first)) * compared(cut, strength(last + 1));
    const Value lengths_of_both = length(first, split - 1) * length(split, last);
    const Value shape = flag(split - first == 1) * flag(split == last);
    const Value trailing = flag(std::min(join.head, join.dependent) < split - 1) *
                           flag(std::max(join.head, join.dependent) < last);
    templates(strength(first) * cut * strength(last + 1), against_inner * against_edges, lengths_of_both,
              kind * against_inner, kind * against_edges, kind * strength(first) * cut,
              kind * shape * trailing, kind * compared(length(first, split - 1), length(split, last)) * shape,
              kind * relation(first, split) * shape, kind * relation(first, split - 1) * shape,
              kind * relation(split, last) * shape,
              kind * relation(split - 1, split) * compared(cut, inner(first, last)),
              echo(first, split) * likeness(split - 1, last) * against_inner,
              side * parsed(join.dependent, join.head) * against_inner);
  }

  Stretch leaves_;
  Starts starts_;
  std::vector<int> families_;
  std::vector<int> strengths_;
  PairTable<Pair> pairs_;
  PairTable<Span> spans_;
};

/// Scores each join. `weight` gives the weight of an index.
void score_by_features(const Features& features, const Forest& forest, auto weight,
                       std::vector<float>& scores) {
  PairTable<float> arcs(features.size());
  PairTable<float> spans(features.size());
  for (int first = 0; first < features.size(); ++first) {
    for (int last = first + 1; last < features.size(); ++last) {
      float arc = 0;
      float span = 0;
      features.of_arc(first, last, [&](int index) { arc += weight(index); });
      features.of_span(first, last, [&](int index) { span += weight(index); });
      arcs(first, last) = arc;
      spans(first, last) = span;
    }
  }
  scores.clear();
  for (const Forest::Join& join : forest.joins()) {
    float score = arcs(join.dependent, join.head) + spans(join.first, join.last);
    const auto add = [&](int index) { score += weight(index); };
    // Few joins have their head on the left, so those arcs are not scored ahead.
    if (join.head < join.dependent) features.of_arc(join.dependent, join.head, add);
    features.of_join(join, add);
    scores.push_back(score);
  }
}

}  // namespace jazzccg::tree
