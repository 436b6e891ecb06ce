#include "engine/lattice/move_scores.hpp"

#include <algorithm>
#include <cmath>

namespace jazzccg {

MoveScores::MoveScores(const Moves& moves, MoveTables log_scores)
    : moves_(&moves),
      logs_(std::move(log_scores)),
      onset_factors_(logs_.onsets.size()),
      junctions_(moves.pair_classes()) {
  for (std::size_t row = 0; row < logs_.onsets.size(); ++row)
    std::ranges::transform(logs_.onsets[row].at, onset_factors_[row].at,
                           [](float log) { return std::exp(log); });
}

MoveScores::Junction MoveScores::scored(const Arcs& arcs) const {
  const std::size_t count = arcs.into.arcs.size();
  Junction junction{&arcs, std::vector<float>(4 * count)};
  const auto fans_of = [&](const Arcs::ByRow& rows, float* logs) {
    float* factors = logs + count;
    for (std::size_t arc = 0; arc < count; ++arc) {
      logs[arc] = logs_.moves[rows.moves[arc]];
      factors[arc] = std::exp(logs[arc]);
    }
    return Fans{rows.fans.data(), rows.arcs.data(), rows.moves.data(), logs, factors};
  };
  junction.into = fans_of(arcs.into, junction.scores.data());
  junction.out_of = fans_of(arcs.out_of, junction.scores.data() + 2 * count);
  return junction;
}

}  // namespace jazzccg
