// A tree over a row of chords, given as the head of each: an index, or -1 for the root.
#pragma once

#include <span>
#include <vector>

#include "jazzccg/tune.hpp"

namespace jazzccg {

inline constexpr int no_head = -1;

/// Throws, naming a chord, unless the heads make one tree in which no arcs cross.
void check_heads(std::span<const int> heads, std::span<const Chord> chords);

/// A head with some of its dependents: the chords from `first` to `last`.
struct Constituent {
  int head = 0;
  int first = 0;
  int last = 0;
  int parent = -1;
  int level = 1;
};

/// The binary tree in which a head takes its right dependents first, then its left ones, nearest first.
/// It is listed depth first, with its leaves. The heads must pass `check_heads`.
std::vector<Constituent> constituents_of(std::span<const int> heads);

}  // namespace jazzccg
