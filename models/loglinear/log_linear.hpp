#pragma once

#include "models/loglinear/score_tables.hpp"
#include "models/model_data.hpp"

namespace jazzccg {

/// A conditional model of a tune's path through the lattice.
class LogLinear {
 public:
  static constexpr const char* weights_table = "loglinear.breaking";
  /// A model of release 1 has this table instead, and its cadences never break off.
  static constexpr const char* unbroken_weights_table = "loglinear.weights";

  LogLinear(const Lexicon& lexicon, const ModelData& data);

  /// Lays the lattice out for a sentence and scores it.
  void score(const Sentence& sentence, Lattice& lattice) const;
  bool may_break() const { return moves_.may_break(); }

 private:
  Moves moves_;
  ScoreTables tables_;
  MoveScores move_scores_;
};

}  // namespace jazzccg
