#pragma once

// The lattice's inner loops. They are compiled once for each instruction set, so they and this header use
// only plain data: a shared inline function could be linked in a version that the machine cannot run.

#include <cstdint>

namespace jazzccg {

inline constexpr int depth_count = 16;

/// One value for each depth.
struct alignas(64) Lanes {
  float at[depth_count];
};

/// Joins row `from` of one column to row `to` of the next, at every depth at once.
struct Arc {
  std::uint8_t from;
  std::uint8_t to;
  std::int16_t
      shift;  ///< Depth after less depth before. In a development or break, the row of the onset table.
  std::uint32_t move;  ///< The index of its score.
};

/// A word's rows, and the arcs that lead into them: coordinations, links, developments, then breaks.
struct Column {
  const Arc* coordinations;
  const Arc* links;
  const Arc* developments;
  const Arc* breaks;  ///< Developments from depth 1, after a cadence that is left unresolved.
  const Arc* end;
  int first_row;
  int rows;
  float coordination;  ///< The log score of starting a conjunct at this word.
  int onset_table;     ///< The first row of the onset table that its developments use.
  float breaking;      ///< The log score of a break just before this word.
};

/// A tune's lattice with its log scores, and the moves' scores again as exponentials.
struct Trellis {
  const Column* columns;
  int length;
  const Lanes* states;
  const float* moves;
  const Lanes* onsets;
  const float* move_factors;
  const Lanes* onset_factors;
};

/// Where forward-backward works and answers. The counts may be null; otherwise they are added to.
struct Posteriors {
  Lanes* states;
  float* rows;
  Lanes* factors;  ///< May be the trellis's own states, which are then spent.
  float* scales;
  float weight;  ///< Of this tune in the counts.
  float* move_counts;
  Lanes* onset_counts;
  float* coordination_counts;
  float* break_counts;
};

/// Every set of kernels does the same operations in the same order, so their results are equal bit for bit.
struct Kernels {
  const char* name;
  /// The best log score of a path into each state.
  void (*viterbi)(const Trellis&, Lanes* best);
  /// Returns the log of the sum over all paths.
  double (*forward_backward)(const Trellis&, const Posteriors&);
};

extern const Kernels plain_kernels;
extern const Kernels avx2_kernels;
extern const Kernels avx512_kernels;

}  // namespace jazzccg
