#include "train/loglinear/loss.hpp"

#include <algorithm>
#include <cmath>

#include "models/loglinear/weights.hpp"

namespace jazzccg {

namespace {

bool has_break(const Lexicon& lexicon, const Example& example) {
  for (int word = 0; word < example.sentence.size(); ++word) {
    if (breaks_off(lexicon, example.sentence.words, example.states, word)) return true;
  }
  return false;
}

}  // namespace

bool fits_lattice(const Example& example) {
  return std::all_of(example.states.begin(), example.states.end(),
                     [](State state) { return state.depth < depth_count; });
}

LogLinearLoss::LogLinearLoss(const Moves& moves, std::span<const Example> examples, double margin)
    : moves_(moves), margin_(static_cast<float>(margin)) {
  for (const Example& example : examples) {
    if (!fits_lattice(example) || (!moves.may_break() && has_break(moves.lexicon(), example))) continue;
    items_.push_back({&example, extract_features(example.sentence)});
  }
}

double LogLinearLoss::operator()(std::span<const float> weights, std::span<float> gradient) {
  ScoreTables tables(moves_);
  add_weights_to_tables(moves_, weights, tables);
  const MoveScores move_scores(moves_, std::move(tables.moves));
  ScoreTables counts(moves_);
  double loss = 0;
  for (const Item& item : items_) {
    const Example& example = *item.example;
    lattice_.lay_out(move_scores, example.sentence.words);
    score_states(tables, example.sentence.words, item.features, lattice_);
    add_costs(example);
    const double gold_score = lattice_.score(example.states);
    const double log_total = lattice_.forward_backward(&counts.moves, example.weight);
    // Weights so large that the sums leave the range of a float make the line search step back.
    if (!std::isfinite(log_total)) return INFINITY;
    loss += example.weight * (log_total - gold_score);
    count_errors(item, counts);
  }
  add_counts_to_weights(moves_, counts, gradient);
  return loss;
}

/// A wrong entry costs half the margin, and more where it also moves the path's point or changes its
/// function.
void LogLinearLoss::add_costs(const Example& example) {
  const Lexicon& lexicon = moves_.lexicon();
  for (int word = 0; word < example.sentence.size(); ++word) {
    const State gold = example.states[word];
    const Entry& right = lexicon[gold.entry];
    Lanes* row = lattice_.state_scores(word);
    for (const EntryId id : lattice_.entries(word)) {
      const Entry& entry = lexicon[id];
      const auto share_if = [&](bool differs, float share) { return differs ? margin_ * share : 0; };
      const float cost = share_if(id != gold.entry, 0.5F) + share_if(entry.shift != right.shift, 0.25F) +
                         share_if(entry.shape.function != right.shape.function, 0.25F);
      const float wrong_depth = margin_ * 0.3F;
      for (int depth = 0; depth < depth_count; ++depth)
        row->at[depth] += depth == gold.depth ? cost : cost + wrong_depth;
      ++row;
    }
  }
}

/// The gradient is each cell's expected uses less its uses in the right analysis.
void LogLinearLoss::count_errors(const Item& item, ScoreTables& counts) {
  const Example& example = *item.example;
  for (int word = 0; word < example.sentence.size(); ++word) {
    const State gold = example.states[word];
    // The scores are spent, so their rows can hold the errors.
    const std::span errors(lattice_.state_scores(word), lattice_.entries(word).size());
    const Lanes* posteriors = lattice_.state_posteriors(word);
    std::ranges::fill(errors, Lanes{});
    for (const int row : lattice_.live_rows(word)) {
      Lanes weighted = posteriors[row];
      for (float& value : weighted.at) value *= example.weight;
      errors[row] = weighted;
    }
    errors[lattice_.row_of(word, gold.entry)].at[gold.depth] -= example.weight;
    float coordination_error = lattice_.coordination_count(word);
    float break_error = lattice_.break_count(word);
    if (word > 0) {
      const Move move = moves_.into(example.sentence.words, example.states, word);
      counts.moves.moves[moves_.index(move)] -= example.weight;
      if (move.kind == Move::coordination) coordination_error -= example.weight;
      if (move.kind == Move::breaking) break_error -= example.weight;
      if (move.kind == Move::development || move.kind == Move::breaking) {
        counts.moves.onsets[lattice_.onset_row(word, example.states[word - 1], move)].at[gold.depth] -=
            example.weight;
      }
    }
    count_states(counts, moves_.lexicon(), example.sentence.words[word], item.features[word], errors,
                 coordination_error, break_error);
  }
}

}  // namespace jazzccg
