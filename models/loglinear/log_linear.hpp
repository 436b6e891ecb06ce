#pragma once

#include "models/loglinear/score_tables.hpp"
#include "models/model_data.hpp"

namespace jazzccg {

/// A conditional model of a tune's path through the lattice.
class LogLinear {
 public:
  static constexpr const char* weights_table = "loglinear.weights";

  LogLinear(const Lexicon& lexicon, const ModelData& data);

  /// Lays the lattice out for a sentence and scores it.
  void score(const Sentence& sentence, Lattice& lattice) const;

 private:
  Moves moves_;
  ScoreTables tables_;
  MoveScores move_scores_;
};

}  // namespace jazzccg
