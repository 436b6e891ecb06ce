#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "engine/chart/rule_table.hpp"
#include "engine/grammar/derivation.hpp"

namespace jazzccg {

/// A word's entry with its log score.
struct Offer {
  int word = 0;
  EntryId entry{};
  float score = 0;
};

/// Log scores, handed in by a model.
struct ChartScores {
  std::span<const float> expansions;  ///< As in RuleTable::expansions.
  std::span<const float> priors;      ///< For each shape; a cell ranks items by inside score plus prior.
  std::span<const float> roots;       ///< For each shape, as a whole tune's category.
  float silent_tonic = 0;
};

struct Beam {
  double factor = 0;
  int size = 0;
  int max_width = 0;
};

/// An atomic stretch of words, from `first` up to but without `end`.
struct Stretch {
  int first = 0;
  int end = 0;
  float score = 0;
  int item = 0;
};

/// A CKY chart over left-branching derivations, reused from tune to tune. Cadences fill a band of limited
/// width and only spans from the first word are developed, so work grows linearly with a tune's length.
class CkyChart {
 public:
  /// `offers` are in the order of their words.
  void fill(const Lexicon& lexicon, const RuleTable& rules, std::span<const Word> words,
            std::span<const Offer> offers, const ChartScores& scores, const Beam& beam);

  /// The best parse of all words, if there is one.
  std::optional<Stretch> best() const;
  /// The best sequence of stretches, where each word outside them scores `gap_score`.
  std::vector<Stretch> best_stretches(float gap_score) const;
  /// Words count from the stretch's first.
  Derivation derivation(const Stretch& stretch) const;

 private:
  struct Item {
    float score = 0;
    ShapeId shape{};
    PitchClass root;
    Rule rule{};
    EntryId entry{};
    int left = -1;
    int right = -1;
  };
  struct Cell {
    int begin = 0;
    int end = 0;
    std::uint32_t coordination_bits = 0;
  };

  Cell& cell(int first, int end) { return cells_[end * band_ + (end - first - 1)]; }
  const Cell& cell(int first, int end) const { return cells_[end * band_ + (end - first - 1)]; }
  std::span<const Item> items(const Cell& cell) const {
    return {items_.data() + cell.begin, items_.data() + cell.end};
  }
  Category category(const Item& item) const { return rooted_on((*rules_)[item.shape], item.root); }
  bool is_atomic(const Item& item) const { return (*rules_)[item.shape].slash == Slash::none; }
  float rank(const Item& item) const { return item.score + scores_.priors[index_of(item.shape)]; }

  void fill_cadences(int end);
  void fill_prefix(int end);
  template <class Wanted>
  void join(const Cell& left, const Cell& right, bool coordinating, Wanted wanted);
  void propose(const Item& item);
  Cell settle(bool pruned);

  const RuleTable* rules_ = nullptr;
  ChartScores scores_;
  float log_beam_ = 0;
  std::size_t beam_size_ = 0;
  int length_ = 0;
  int band_ = 0;
  std::vector<Item> items_;
  std::vector<Cell> cells_;           ///< Unresolved cadences and single resolved ones, by end and width.
  std::vector<Cell> prefixes_;        ///< Atomic spans from the first word, by end.
  std::vector<int> conjunct_starts_;  ///< Of the unresolved cadences that end in the column being filled.
  std::vector<Item> proposals_;
  std::vector<int> proposal_of_category_;
};

}  // namespace jazzccg
