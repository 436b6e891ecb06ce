#include "models/tree/features.hpp"

#include <array>

namespace jazzccg::tree {
namespace {

/// How a dependent stands to its head.
enum class Relation : std::uint8_t {
  same_chord,
  same_family,
  same_root,
  dominant,
  two_to_five,
  other_fifth,
  tritone_substitute,
  other_falling_semitone,
  leading_note,
  rising_tone,
  falling_tone,
  falling_fourth,
  third,
  other,
};

bool is_same_chord(const Leaf& a, const Leaf& b) {
  return a.root == b.root && a.type == b.type && a.sixth == b.sixth;
}

Relation relation_of(const Leaf& from, const Leaf& to) {
  using enum Relation;
  const bool is_dominant = family_of(from.type) == Family::dominant;
  if (is_same_chord(from, to)) return same_chord;
  const std::array by_rise = {family_of(from.type) == family_of(to.type) ? same_family : same_root,
                              leading_note,
                              rising_tone,
                              third,
                              third,
                              is_dominant                              ? dominant
                              : family_of(to.type) == Family::dominant ? two_to_five
                                                                       : other_fifth,
                              other,
                              falling_fourth,
                              third,
                              third,
                              falling_tone,
                              is_dominant ? tritone_substitute : other_falling_semitone};
  return by_rise[(to.root - from.root).semitones()];
}

int parsed_relation(const Leaf& from, const Leaf& to) {
  if (from.point == to.point) return 0;
  if (from.resolves_to == to.point) return 1;
  if (from.resolves_to < 0) return 2;
  if (from.resolves_to == to.resolves_to) return 3;
  return from.resolves_to < to.point ? 4 : 5;
}

/// The powers of two have classes of their own.
int length_class(double bars) {
  constexpr std::array limits = {0.9, 1.1, 1.9, 2.1, 3.1, 3.9, 4.1, 6.1, 7.9, 8.1, 14.9, 16.1, 24.1};
  return static_cast<int>(std::ranges::lower_bound(limits, bars) - limits.begin());
}

}  // namespace

Features::Features(Stretch leaves) : Features(leaves, starts()) {}

Features::Features(Stretch leaves, Starts starts)
    : leaves_(leaves), starts_(starts), pairs_(leaves.size()), spans_(leaves.size()) {
  for (const Leaf& leaf : leaves) {
    const bool is_suspended = counted_type(leaf.type) == ChordType::dominant7_sus4;
    families_.push_back(is_suspended ? family_count : index_of(family_of(leaf.type)));
    strengths_.push_back(strengths_.empty() ? edge_strength : leaf.strength);
  }
  strengths_.push_back(edge_strength);
  const PairTable<int> inside = inner_strengths(leaves);
  for (int a = size() - 1; a >= 0; --a) {
    for (int b = 0; b < size(); ++b) {
      const Relation named = relation_of(leaves[a], leaves[b]);
      pairs_(a, b) = {(rise(a, b) * family(a) * family(b)).index, index_of(named),
                      parsed_relation(leaves[a], leaves[b]), std::min(index_of(named), 3)};
      if (b < a) continue;
      const int further = b + 1 < size() ? spans_(a + 1, b + 1).echo : 0;
      spans_(a, b) = {length_class(leaves[b].end - leaves[a].start), inside(a, b),
                      named <= Relation::same_family ? std::min(further + 1, 3) : 0};
    }
  }
}

const Features::Starts& Features::starts() {
  static const Starts all = [] {
    const std::array<Leaf, 2> leaves;
    const Features any(leaves, {});
    Starts found;
    const auto measure = [&](auto... templates) { found.end += (... + templates.size); };
    any.observe_arc(0, 1, measure);
    found.span = found.end;
    any.observe_span(0, 1, measure);
    found.join = found.end;
    any.observe_join({.split = 1, .last = 1, .head = 1}, measure);
    return found;
  }();
  return all;
}

}  // namespace jazzccg::tree
