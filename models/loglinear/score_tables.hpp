#pragma once

#include <span>
#include <vector>

#include "engine/lattice/lattice.hpp"
#include "models/loglinear/features.hpp"

namespace jazzccg {

/// The model's weights, summed into the dense tables that scoring reads. In training, a second set of the
/// same form holds how often each cell is used.
struct ScoreTables {
  /// A landmark's scores for the twelve tonics, in the order in which a cadence's depth passes them, twice
  /// over so that every rotation is one contiguous read.
  using TonicScores = std::array<float, 24>;

  explicit ScoreTables(const Moves& legal);

  /// A context row has a score for each entry, then one for starting a conjunct and one for a break.
  int entries;
  int context_width;
  std::vector<Lanes> contexts;
  std::vector<TonicScores> landmarks;  ///< By row and function.
  std::vector<Lanes> depths;           ///< By chord type and entry.
  MoveTables moves;
  std::vector<std::uint8_t> first_tonics;  ///< As in StateTerms.

  float* context_row(int row) { return reinterpret_cast<float*>(contexts.data()) + row * context_width; }
  const float* context_row(int row) const { return const_cast<ScoreTables*>(this)->context_row(row); }
};

/// Fills in a laid-out lattice's state scores. `tables.depths` must include the masks of Moves::depths.
void score_states(const ScoreTables& tables, std::span<const Word> words,
                  std::span<const WordFeatures> features, Lattice& lattice);

/// The reverse of score_states for one word: adds its states' weights to each cell that scores them.
void count_states(ScoreTables& counts, const Lexicon& lexicon, Word word, const WordFeatures& features,
                  std::span<const Lanes> state_weights, float coordination_weight, float break_weight);

}  // namespace jazzccg
