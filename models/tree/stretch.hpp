#pragma once

#include <span>
#include <vector>

#include "engine/search/forest.hpp"
#include "music/chords/quality.hpp"
#include "music/intervals.hpp"

namespace jazzccg::tree {

/// A sounding chord as the tree models see it. Above the sections of a long tune, it is a section's head.
struct Leaf {
  int chord = 0;  ///< In the tune.
  PitchClass root;
  ChordType type = ChordType::major;
  bool sixth = false;
  double start = 0;  ///< In bars from the start of the tune.
  double end = 0;
  int strength = 0;     ///< Of the boundary before it: see `strength_at`.
  Interval above_home;  ///< From the home tonic.
  // From the CCG parse:
  Function function = Function::tonic;
  int depth = 0;         ///< Cadence steps to its tonic.
  int point = -1;        ///< A held chord shares its point with the next.
  int resolves_to = -1;  ///< A point.
};

/// A few leaves that are parsed as one.
using Stretch = std::span<const Leaf>;

/// Boundaries are off the half bar (0), on it (1), or on the grid of 1, 2, 4, 8 or 16 bars (2 to 6).
inline constexpr int bar_strength = 2;
inline constexpr int edge_strength = 7;  ///< Of a stretch's two ends.
int strength_at(double bars);

/// Lays out the trees that the models choose from. A head stands last in its constituent, except that a
/// chord may be followed by a few that colour it, as C is by C6, Am or C#dim.
void lay_out_trees(Stretch leaves, Forest& forest);

/// A square table by two leaves.
template <class Cell>
class PairTable {
 public:
  explicit PairTable(std::size_t leaves) : side_(leaves), cells_(leaves * leaves) {}
  Cell& operator()(int a, int b) { return cells_[a * side_ + b]; }
  const Cell& operator()(int a, int b) const { return cells_[a * side_ + b]; }

 private:
  std::size_t side_;
  std::vector<Cell> cells_;
};

/// The strongest boundary inside each span; 0 inside one leaf.
PairTable<int> inner_strengths(Stretch leaves);

}  // namespace jazzccg::tree
