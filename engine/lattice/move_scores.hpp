#pragma once

#include <vector>

#include "engine/lattice/moves.hpp"

namespace jazzccg {

/// A value for each move, and for each depth at which a development may begin.
struct MoveTables {
  std::vector<float> moves;  ///< By Moves::index.
  /// Tables by Moves::onset_row: that of breaks, then one or more of developments.
  std::vector<Lanes> onsets;
};

/// The log scores that do not depend on the tune, laid out for the kernels. Safe to share between threads.
class MoveScores {
 public:
  /// The scored arcs between two chords.
  struct Junction {
    const Arcs* arcs;
    std::vector<float> scores;  ///< What the fans point into.
    Fans into;
    Fans out_of;
  };

  MoveScores() = default;
  MoveScores(const Moves& moves, MoveTables log_scores);

  const Moves& moves() const { return *moves_; }
  const MoveTables& logs() const { return logs_; }
  const std::vector<Lanes>& onset_factors() const { return onset_factors_; }
  const Junction& between(Word before, Word after) const {
    return junctions_.get(moves_->pair_class(before, after),
                          [&] { return scored(moves_->arcs(before, after)); });
  }

 private:
  Junction scored(const Arcs& arcs) const;

  const Moves* moves_ = nullptr;
  MoveTables logs_;
  std::vector<Lanes> onset_factors_;
  LazyTable<Junction> junctions_;
};

}  // namespace jazzccg
