#pragma once

#include <span>
#include <vector>

#include "engine/chart/chart.hpp"
#include "models/model_data.hpp"
#include "models/supertagger/supertagger.hpp"

namespace jazzccg {

/// The paper's generative model of derivations, and its two searches.
class Pccg {
 public:
  /// log P(binary, right, left | parent), for each expansion of the rule table.
  static constexpr const char* expansions_table = "pccg.expansions";
  /// log P(leaf, entry, chord group | category).
  static constexpr const char* leaves_table = "pccg.leaves";
  /// log P(category) among all nodes, and among whole tunes.
  static constexpr const char* priors_table = "pccg.priors";
  static constexpr const char* roots_table = "pccg.roots";
  /// The log odds of an open ending.
  static constexpr const char* ending_table = "pccg.ending";

  struct Piece {
    int first_word = 0;
    std::vector<State> states;
  };
  /// One piece and a probability for a full parse; otherwise the best grammatical stretches.
  struct Result {
    std::vector<Piece> pieces;
    std::optional<double> log_probability;
  };

  Pccg(const Lexicon& lexicon, const ModelData& data);

  /// With a supertagger, offers only the likeliest schemas at first, and more after each failure.
  Result parse(std::span<const Word> words, const Supertagger* supertagger,
               const ParseOptions& options) const;

 private:
  const Lexicon* lexicon_;
  RuleTable rules_;
  ChartScores scores_;
  std::span<const float> leaves_;
};

}  // namespace jazzccg
