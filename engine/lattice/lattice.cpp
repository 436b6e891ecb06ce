#include "engine/lattice/lattice.hpp"

#include <algorithm>
#include <cmath>

#include "base/work_area.hpp"

namespace jazzccg {
namespace {

static_assert(max_entries <= 128, "the kernels keep a column of 128 rows on the stack");

constexpr auto all_rows = [] {
  std::array<std::uint8_t, max_entries> rows{};
  for (std::size_t row = 0; row < rows.size(); ++row) rows[row] = static_cast<std::uint8_t>(row);
  return rows;
}();

}  // namespace

void Lattice::lay_out(const MoveScores& scores, std::span<const Word> words) {
  moves_ = &scores.moves();
  scores_ = &scores;
  words_ = words;
  columns_.assign(words.size(), {});
  int rows = 0;
  most_rows_ = 0;
  for (int word = 0; word < static_cast<int>(words.size()); ++word) {
    Column& column = columns_[word];
    column.first_row = rows;
    column.rows = static_cast<int>(entries(word).size());
    rows += column.rows;
    most_rows_ = std::max(most_rows_, column.rows);
    column.live = all_rows.data();
    column.live_end = column.live + column.rows;
    if (word == 0) continue;
    const MoveScores::Junction& junction = scores.between(words[word - 1], words[word]);
    Column& before = columns_[word - 1];
    column.into = &junction.into;
    before.out_of = &junction.out_of;
    before.live = junction.arcs->sources.data();
    before.live_end = before.live + junction.arcs->sources.size();
  }
  // One spare row keeps the start of an empty last column in range.
  for (std::vector<Lanes>* table : {&states_, &results_}) grow(*table, rows + 1);
  grow(row_posteriors_, rows + 1);
}

void Lattice::set_arrival(int word, float coordination_score, float break_score, int onset_table) {
  columns_[word].breaking = break_score;
  columns_[word].coordination = coordination_score;
  columns_[word].onset_table = (1 + onset_table) * Moves::onset_rows;
}

void Lattice::keep_only(int word, const std::bitset<max_entries>& allowed) {
  Lanes* row = state_scores(word);
  for (const EntryId entry : entries(word)) {
    if (!allowed[index_of(entry)]) std::fill_n(row->at, depth_count, -INFINITY);
    ++row;
  }
}

void Lattice::close() {
  Lanes* row = state_scores(0);
  for (const EntryId entry : entries(0)) {
    if (!moves_->may_start(entry)) std::fill_n(row->at, depth_count, -INFINITY);
    ++row;
  }
  const int last = static_cast<int>(words_.size()) - 1;
  row = state_scores(last);
  for (const EntryId entry : entries(last)) {
    for (int depth = 0; depth < depth_count; ++depth) row->at[depth] += moves_->final_depths(entry).at[depth];
    ++row;
  }
}

Trellis Lattice::trellis() const {
  return {columns_.data(), static_cast<int>(columns_.size()), most_rows_,
          states_.data(),  scores_->logs().onsets.data(),     scores_->onset_factors().data()};
}

double Lattice::forward_backward(MoveTables* counts, float weight) {
  Posteriors out{results_.data(), row_posteriors_.data(), states_.data(), weight};
  if (counts != nullptr) {
    coordination_counts_.assign(words_.size(), 0);
    out.move_counts = counts->moves.data();
    out.onset_counts = counts->onsets.data();
    out.coordination_counts = coordination_counts_.data();
    break_counts_.assign(words_.size(), 0);
    out.break_counts = break_counts_.data();
  }
  return kernels_->forward_backward(trellis(), out);
}

int Lattice::row_of(int word, EntryId entry) const {
  const std::vector<EntryId>& offered = entries(word);
  return static_cast<int>(std::lower_bound(offered.begin(), offered.end(), entry) - offered.begin());
}

int Lattice::onset_row(int word, State before, const Move& move) const {
  const Lexicon& lexicon = moves_->lexicon();
  const Interval interval =
      words_[word].root + lexicon[move.to].shift - tonic_of(lexicon, words_[word - 1], before);
  return (move.kind == Move::breaking ? 0 : columns_[word].onset_table) +
         Moves::onset_row(lexicon[move.to].shape.function, interval);
}

double Lattice::score(std::span<const State> states) const {
  double total = 0;
  for (int word = 0; word < static_cast<int>(states.size()); ++word) {
    const State state = states[word];
    total += states_[columns_[word].first_row + row_of(word, state.entry)].at[state.depth];
    if (word == 0) continue;
    const Move move = moves_->into(words_, states, word);
    total += scores_->logs().moves[moves_->index(move)];
    if (move.kind == Move::coordination) total += columns_[word].coordination;
    if (move.kind == Move::breaking) total += columns_[word].breaking;
    if (move.kind == Move::development || move.kind == Move::breaking)
      total += scores_->logs().onsets[onset_row(word, states[word - 1], move)].at[state.depth];
  }
  return total;
}

}  // namespace jazzccg
