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

/// The kernels keep a column with an empty row around each of its own, so that a change of depth is one
/// unaligned load. Row r starts at lane `r * row_pitch + depth_count`.
inline constexpr int row_pitch = 2 * depth_count;

/// Joins a row to one of the neighbouring column, at every depth at once.
struct Arc {
  std::uint16_t lane;  ///< Of the neighbour: the one that this row's depth 0 meets, or where an onset starts.
  std::uint16_t onset;  ///< In a development or a break, the row of the onset table.
};

/// Where each kind starts among a row's arcs. A break is a development from depth 1, after a cadence that is
/// left unresolved.
struct Fan {
  std::uint16_t coordinations;
  std::uint16_t links;
  std::uint16_t developments;
  std::uint16_t breaks;
  std::uint16_t end;
};

/// The arcs between two columns, by the rows of one. So a row's sum stays in registers.
struct Fans {
  const Fan* of_rows;
  const Arc* arcs;
  const std::uint32_t* moves;  ///< For each arc: the index of its move,
  const float* logs;           ///< its score,
  const float* factors;        ///< and the exponential of that.
};

struct Column {
  const Fans* into;    ///< Null in the first column,
  const Fans* out_of;  ///< and in the last.
  /// The rows that lead anywhere. The others, about a third, are not searched.
  const std::uint8_t* live;
  const std::uint8_t* live_end;
  int first_row;
  int rows;
  float coordination;  ///< The log score of starting a conjunct at this word.
  int onset_table;     ///< The first row of the onset table that its developments use.
  float breaking;      ///< The log score of a break just before this word.
};

/// A tune's lattice with its log scores, and the onsets' scores again as exponentials.
struct Trellis {
  const Column* columns;
  int length;
  int most_rows;
  const Lanes* states;
  const Lanes* onsets;
  const Lanes* onset_factors;
};

/// Where forward-backward works, and answers for the live rows. The counts may be null; otherwise they are
/// added to.
struct Posteriors {
  Lanes* states;
  float* rows;
  Lanes* factors;  ///< May be the trellis's own states, which are then spent.
  float weight;    ///< Of this tune in the counts.
  float* move_counts;
  Lanes* onset_counts;
  float* coordination_counts;
  float* break_counts;
};

/// Contexts are summed in blocks of as many scores as the baseline instruction set holds in registers.
inline constexpr int context_block = 3 * depth_count;

/// The three terms of a word's state scores: by entry, by entry and depth, and by tonic.
struct StateTerms {
  const float* contexts;  ///< Rows of `context_width` scores, by entry.
  int context_width;
  const std::uint16_t* seen;  ///< The rows that the word has.
  int seen_count;
  const Lanes* depths;
  const float* tonics;
  const std::uint8_t* first_tonics;  ///< By entry: where its depths start in `tonics`.
  const std::uint8_t* entries;       ///< By row of the column.
  const std::uint8_t* live;
  const std::uint8_t* live_end;
};

/// Every set of kernels does the same operations in the same order, so their results are equal bit for bit.
struct Kernels {
  const char* name;
  /// Fills the live rows of a column, and gives the sum of the word's contexts.
  void (*score)(const StateTerms&, Lanes* rows, float* by_entry);
  /// The best log score of a path into each state of the live rows.
  void (*viterbi)(const Trellis&, Lanes* best);
  /// Returns the log of the sum over all paths.
  double (*forward_backward)(const Trellis&, const Posteriors&);
};

extern const Kernels plain_kernels;
extern const Kernels avx2_kernels;
extern const Kernels avx512_kernels;

}  // namespace jazzccg
