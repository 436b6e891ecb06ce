#pragma once

#include <span>
#include <vector>

#include "engine/grammar/word.hpp"
#include "models/model_data.hpp"

namespace jazzccg {

/// The paper's hidden Markov model over schemas (its equations 1 and 2).
class Supertagger {
 public:
  /// log P(schema | schema before). One more row stands for the start, and one more column for the end.
  static constexpr const char* transitions_table = "supertagger.transitions";
  /// log P(interval from the chord before | schema).
  static constexpr const char* intervals_table = "supertagger.intervals";
  /// log P(chord group | schema).
  static constexpr const char* groups_table = "supertagger.groups";

  Supertagger(const Lexicon& lexicon, const ModelData& data);

  /// Fills a row of schema posteriors for each word.
  void posteriors(std::span<const Word> words, std::vector<float>& rows) const;

 private:
  int schemas_;
  std::vector<float> transitions_;  ///< Between schemas, by row.
  std::vector<float> starts_;
  std::vector<float> ends_;
  std::vector<float> by_interval_;  ///< A row of schemas for each interval.
  std::vector<float> by_type_;      ///< A row for each chord type; 0 where the schema does not accept it.
};

}  // namespace jazzccg
