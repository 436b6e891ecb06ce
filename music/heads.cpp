#include "music/heads.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace jazzccg {
namespace {

/// The first chord that no chain of heads leads from to the root, or -1. It lies on a cycle.
int chord_on_a_cycle(std::span<const int> heads) {
  std::vector<int> reached_from(heads.size(), -1);
  for (int start = 0; start < std::ssize(heads); ++start) {
    int chord = start;
    for (; chord != no_head && reached_from[chord] < 0; chord = heads[chord]) reached_from[chord] = start;
    if (chord != no_head && reached_from[chord] == start) return chord;
  }
  return -1;
}

}  // namespace

void check_heads(std::span<const int> heads, std::span<const Chord> chords) {
  const int size = static_cast<int>(chords.size());
  if (heads.size() != chords.size())
    throw Error(fmt::format("there are {} heads for {} chords", heads.size(), size));
  const auto named = [&](int chord) {
    return fmt::format("chord {} ({}, index {})", chord + 1, chords[chord].symbol, chord);
  };
  int root = -1;
  for (int chord = 0; chord < size; ++chord) {
    if (heads[chord] < no_head || heads[chord] >= size) {
      throw Error(fmt::format("{}: its head {} is outside the tune, whose indexes run from 0 to {}",
                              named(chord), heads[chord], size - 1));
    }
    if (heads[chord] != no_head) continue;
    if (root >= 0)
      throw Error(
          fmt::format("{}: it has no head, nor has {}; a tree has one root", named(chord), named(root)));
    root = chord;
  }
  if (const int chord = chord_on_a_cycle(heads); chord >= 0)
    throw Error(named(chord) + ": its heads lead back to itself in a cycle");

  // The root's arc comes from before the tune, so an arc over the root crosses it.
  const auto left = [&](int chord) { return std::min(chord, heads[chord]); };
  const auto right = [&](int chord) { return std::max(chord, heads[chord]); };
  std::vector<int> arcs(size);
  std::iota(arcs.begin(), arcs.end(), 0);
  std::ranges::sort(arcs, {}, [&](int chord) { return std::pair(left(chord), -right(chord)); });
  std::vector<int> around;
  for (const int chord : arcs) {
    while (!around.empty() && right(around.back()) <= left(chord)) around.pop_back();
    if (!around.empty() && right(around.back()) < right(chord)) {
      throw Error(fmt::format("{}: the arc to its head crosses {} {}", named(chord),
                              around.back() == root ? "over the root," : "that of", named(around.back())));
    }
    around.push_back(chord);
  }
}

std::vector<Constituent> constituents_of(std::span<const int> heads) {
  const int size = static_cast<int>(heads.size());
  // The outermost chords under each chord. Those of a dependent on the same side are known by then.
  std::vector<int> firsts(size);
  std::iota(firsts.begin(), firsts.end(), 0);
  std::vector<int> lasts = firsts;
  std::vector<std::vector<int>> lefts(size);  // Dependents, the nearest first.
  std::vector<std::vector<int>> rights(size);
  std::vector<Constituent> waiting;
  for (int chord = 0; chord < size; ++chord) {
    const int mirrored = size - 1 - chord;
    if (const int head = heads[chord]; head > chord) firsts[head] = std::min(firsts[head], firsts[chord]);
    if (const int head = heads[mirrored]; head != no_head && head < mirrored)
      lasts[head] = std::max(lasts[head], lasts[mirrored]);
    if (heads[mirrored] > mirrored) lefts[heads[mirrored]].push_back(mirrored);
    if (heads[chord] == no_head) {
      waiting.push_back({chord, 0, size - 1});
    } else if (heads[chord] < chord) {
      rights[heads[chord]].push_back(chord);
    }
  }
  std::vector<Constituent> tree;
  while (!waiting.empty()) {
    const Constituent node = tree.emplace_back(waiting.back());
    waiting.pop_back();
    if (node.first == node.last) continue;
    const bool is_left = node.first < node.head;
    std::vector<int>& dependents = (is_left ? lefts : rights)[node.head];
    const int outermost = dependents.back();
    dependents.pop_back();
    const int split = is_left ? lasts[outermost] + 1 : firsts[outermost];
    const int parent = static_cast<int>(tree.size()) - 1;
    waiting.push_back({is_left ? node.head : outermost, split, node.last, parent, node.level + 1});
    waiting.push_back({is_left ? outermost : node.head, node.first, split - 1, parent, node.level + 1});
  }
  return tree;
}

}  // namespace jazzccg
