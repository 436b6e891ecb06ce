#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace jazzccg {

/// Head-lexicalised CKY: the projective trees over a short row of words, packed. A head takes its right
/// dependents before its left ones, so each tree has one derivation. It is a work area, and may be used for
/// one row after another.
class Forest {
 public:
  static constexpr int max_words = 64;

  /// A binary node: the words from `first` to before `split`, with those from `split` to `last`.
  struct Join {
    std::uint8_t first, split, last;
    std::uint8_t head, dependent;
    std::uint16_t left, right, whole;  ///< Items.
  };

  /// `may_end(head, last)` says whether a constituent may run on past its head, up to `last`. If few may,
  /// time is cubic in the length.
  void lay_out(int length, const std::function<bool(int head, int last)>& may_end);

  /// Parts come before their wholes. All scores go by this order, and a tree's is the sum over its joins.
  std::span<const Join> joins() const { return joins_; }

  /// The joins of the best tree.
  std::vector<int> best(std::span<const float> scores);

  /// The probability of each join, where a tree's is in proportion to the exponential of its score.
  void posteriors(std::span<const float> scores, std::vector<float>& probabilities);

 private:
  /// A span with a head.
  struct Item {
    int head = 0;
    int best_join = -1;
    float best = 0;
    double inside = 0;  ///< Over the exponential of `best`, so that it cannot overflow.
    double posterior = 0;
  };

  /// Fills in each item's best score and join, and gives the best item over all words.
  int find_best(std::span<const float> scores);

  std::vector<Item> items_;
  std::vector<Join> joins_;
  int first_root_ = 0;  ///< The items from here on span all words.
};

}  // namespace jazzccg
