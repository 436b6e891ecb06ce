#include "engine/chart/chart.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace jazzccg {

void CkyChart::fill(const Lexicon& lexicon, const RuleTable& rules, std::span<const Word> words,
                    std::span<const Offer> offers, const ChartScores& scores, const Beam& beam) {
  rules_ = &rules;
  scores_ = scores;
  log_beam_ = static_cast<float>(std::log(beam.factor));
  beam_size_ = beam.size;
  length_ = static_cast<int>(words.size());
  band_ = std::min(beam.max_width, length_ + 1);
  items_.clear();
  cells_.assign((length_ + 2) * band_, {});
  prefixes_.assign(length_ + 2, {});
  proposal_of_category_.assign(rules.shapes().size() * 12, -1);

  // One column more than there are words holds the silent tonics of an open ending.
  auto offer = offers.begin();
  for (int end = 1; end <= length_ + 1; ++end) {
    for (; offer != offers.end() && offer->word == end - 1; ++offer) {
      propose({.score = offer->score,
               .shape = rules.shape(offer->entry),
               .root = words[offer->word].root + lexicon[offer->entry].shift,
               .entry = offer->entry});
    }
    for (int root = 0; end > length_ && root < 12; ++root) {
      propose({.score = scores.silent_tonic,
               .shape = rules.intern(tonic_category({})),
               .root = PitchClass(root)});
    }
    cell(end - 1, end) = settle(false);
    fill_cadences(end);
    fill_prefix(end);
  }
}

void CkyChart::fill_cadences(int end) {
  const bool is_silent = end > length_;
  const auto takes_next_word = [&](const Expansion& use) {
    const Category& left = (*rules_)[use.left];
    return is_silent ? left.cadential : left.slash == Slash::forward;
  };
  const Cell leaves = cell(end - 1, end);
  conjunct_starts_.clear();
  for (int first = end - 2; first >= std::max(0, end - band_); --first) {
    join(cell(first, end - 1), leaves, false, takes_next_word);
    if (cell(first + 1, end).coordination_bits != 0) conjunct_starts_.push_back(first + 1);
    for (const int split : std::views::reverse(conjunct_starts_)) {
      const Cell& left = cell(first, split);
      const Cell& right = cell(split, end);
      if ((left.coordination_bits & right.coordination_bits) != 0)
        join(left, right, true, [](const Expansion&) { return true; });
    }
    cell(first, end) = settle(true);
  }
}

void CkyChart::fill_prefix(int end) {
  const int last_split = end > length_ ? end - 2 : end - 1;
  if (end <= band_) {
    for (const Item& item : items(cell(0, end))) {
      if (is_atomic(item)) propose(item);
    }
  }
  for (int split = std::max(1, end - band_); split <= last_split; ++split) {
    join(prefixes_[split], cell(split, end), false, [](const Expansion&) { return true; });
  }
  prefixes_[end] = settle(true);
}

template <class Wanted>
void CkyChart::join(const Cell& left, const Cell& right, bool coordinating, Wanted wanted) {
  for (int on_left = left.begin; on_left < left.end; ++on_left) {
    const Item first = items_[on_left];
    for (int on_right = right.begin; on_right < right.end; ++on_right) {
      const Item& second = items_[on_right];
      const int found = rules_->find(coordinating, first.shape, second.shape, second.root - first.root);
      if (found == RuleTable::none) continue;
      const Expansion& use = rules_->expansions()[found];
      if (!wanted(use)) continue;
      propose({.score = first.score + second.score + scores_.expansions[found],
               .shape = use.parent,
               .root = first.root,
               .rule = use.rule,
               .left = on_left,
               .right = on_right});
    }
  }
}

void CkyChart::propose(const Item& item) {
  int& known = proposal_of_category_[index_of(item.shape) * 12 + item.root.number()];
  if (known < 0) {
    known = static_cast<int>(proposals_.size());
    proposals_.push_back(item);
  } else if (item.score > proposals_[known].score) {
    proposals_[known] = item;
  }
}

CkyChart::Cell CkyChart::settle(bool pruned) {
  if (proposals_.empty()) return {};
  float best = -INFINITY;
  for (const Item& item : proposals_) {
    proposal_of_category_[index_of(item.shape) * 12 + item.root.number()] = -1;
    best = std::max(best, rank(item));
  }
  if (pruned) std::erase_if(proposals_, [&](const Item& item) { return rank(item) < best + log_beam_; });
  if (pruned && proposals_.size() > beam_size_) {
    const auto kept_end = proposals_.begin() + static_cast<std::ptrdiff_t>(beam_size_);
    std::nth_element(proposals_.begin(), kept_end, proposals_.end(),
                     [&](const Item& a, const Item& b) { return rank(a) > rank(b); });
    proposals_.erase(kept_end, proposals_.end());
  }
  Cell settled{.begin = static_cast<int>(items_.size()),
               .end = static_cast<int>(items_.size() + proposals_.size())};
  for (const Item& item : proposals_) settled.coordination_bits |= coordination_bit(category(item));
  items_.insert(items_.end(), proposals_.begin(), proposals_.end());
  proposals_.clear();
  return settled;
}

}  // namespace jazzccg
