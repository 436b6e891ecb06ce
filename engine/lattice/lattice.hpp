#pragma once

#include <span>
#include <vector>

#include "engine/lattice/kernels/choice.hpp"
#include "engine/lattice/move_scores.hpp"

namespace jazzccg {

struct ScoredStates {
  double score = 0;
  std::vector<State> states;
};

/// The grammar's analyses of a tune, as the paths through (entry, depth) states. It is a work area, reused
/// from tune to tune: `lay_out`, let a model fill in the scores, `close`, then search.
class Lattice {
 public:
  explicit Lattice(const Kernels& kernels = fastest_kernels()) : kernels_(&kernels) {}

  /// `words` must not be empty, and must outlive the searches.
  void lay_out(const MoveScores& scores, std::span<const Word> words);

  /// A word's entries, and their scores in the same order.
  const std::vector<EntryId>& entries(int word) const { return moves_->lexicon().offers(words_[word].type); }
  /// The places among them that lead on to the next word. No other needs a score.
  std::span<const std::uint8_t> live_rows(int word) const {
    return {columns_[word].live, columns_[word].live_end};
  }
  Lanes* state_scores(int word) { return &states_[columns_[word].first_row]; }
  /// Fills them from `terms`, to which it adds the word's entries and live rows.
  void score_states(int word, StateTerms& terms, float* by_entry) {
    terms.entries = reinterpret_cast<const std::uint8_t*>(entries(word).data());
    terms.live = columns_[word].live;
    terms.live_end = columns_[word].live_end;
    kernels_->score(terms, state_scores(word), by_entry);
  }
  void set_arrival(int word, float coordination_score, float break_score, int onset_table);
  /// Leaves a word only the entries that are `allowed`. It comes after the scores.
  void keep_only(int word, const std::bitset<max_entries>& allowed);
  /// Rules out the states that are illegal at the start and the end. The model adds `Moves::depths` itself.
  void close();

  /// The `count` best analyses, best first; fewer if there are fewer.
  std::vector<ScoredStates> best(int count);
  double score(std::span<const State> states) const;

  /// Fills the posteriors of the live rows, and returns the log of the sum over all analyses, or minus
  /// infinity without one. It uses up the state scores, so it is the last search. With `counts`, also adds
  /// `weight` times the expected uses of the moves.
  double forward_backward(MoveTables* counts = nullptr, float weight = 1);
  const Lanes* state_posteriors(int word) const { return &results_[columns_[word].first_row]; }
  const float* entry_posteriors(int word) const { return &row_posteriors_[columns_[word].first_row]; }
  /// After forward_backward with counts: the weighted probability that a conjunct starts at the word.
  float coordination_count(int word) const { return coordination_counts_[word]; }
  float break_count(int word) const { return break_counts_[word]; }

  int row_of(int word, EntryId entry) const;
  /// The row of the onset tables that a development or a break into a word uses.
  int onset_row(int word, State before, const Move& move) const;

 private:
  friend class BestPaths;
  Trellis trellis() const;

  const Kernels* kernels_;
  const Moves* moves_ = nullptr;
  const MoveScores* scores_ = nullptr;
  std::span<const Word> words_;
  std::vector<Column> columns_;
  int most_rows_ = 0;
  std::vector<Lanes> states_;
  std::vector<Lanes> results_;  ///< Viterbi scores or posteriors, from the latest search.
  std::vector<float> row_posteriors_;
  std::vector<float> coordination_counts_;
  std::vector<float> break_counts_;
};

}  // namespace jazzccg
