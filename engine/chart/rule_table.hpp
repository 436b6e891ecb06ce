#pragma once

#include <cstdint>
#include <vector>

#include "engine/grammar/combinators.hpp"
#include "lexicon/lexicon.hpp"

namespace jazzccg {

enum class ShapeId : std::uint8_t {};

/// One use of a rule, in any key. `interval` leads from the left part's first root to the right part's.
struct Expansion {
  Rule rule{};
  ShapeId parent{};
  ShapeId left{};
  ShapeId right{};
  Interval interval;
};

/// The interned shapes and precomputed rule results of a lexicon's left-branching derivations.
/// Model files hold scores in the order of `shapes` and `expansions`, so that order is fixed.
class RuleTable {
 public:
  static constexpr int none = -1;

  explicit RuleTable(const Lexicon& lexicon);

  const std::vector<Category>& shapes() const { return shapes_; }
  const std::vector<Expansion>& expansions() const { return expansions_; }
  const Category& operator[](ShapeId shape) const { return shapes_[index_of(shape)]; }
  ShapeId intern(const Category& category) const;
  ShapeId shape(EntryId entry) const { return entry_shapes_[index_of(entry)]; }

  /// The expansion that joins two neighbours, or `none`. Of the rules, only coordination can fit a pair
  /// that another rule fits too.
  int find(bool coordinating, ShapeId left, ShapeId right, Interval interval) const {
    return lookup_[slot(coordinating, left, right, interval)];
  }

 private:
  std::size_t slot(bool coordinating, ShapeId left, ShapeId right, Interval interval) const {
    const std::size_t count = shapes_.size();
    return ((coordinating * count + index_of(left)) * count + index_of(right)) * 12 + interval.semitones();
  }

  std::vector<Category> shapes_;
  std::vector<ShapeId> entry_shapes_;
  std::vector<Expansion> expansions_;
  std::vector<std::int16_t> lookup_;
};

}  // namespace jazzccg
