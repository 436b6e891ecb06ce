#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/lazy_table.hpp"
#include "engine/grammar/word.hpp"
#include "engine/lattice/kernels/kernels.hpp"

namespace jazzccg {

/// How one word's state follows another's. A link continues a cadence or a tonic, a development starts a
/// new one, and a coordination starts a conjunct `jump` steps deeper than the point before it. A break
/// starts a new cadence or tonic although the cadence before has not resolved.
struct Move {
  enum Kind : std::uint8_t { link, development, breaking, coordination };
  Kind kind = link;
  EntryId from{};
  EntryId to{};
  int jump = 0;
};

/// The arcs between the entries of one chord and those of the next, as Fans holds them.
struct Arcs {
  struct ByRow {
    std::vector<Fan> fans;
    std::vector<Arc> arcs;
    std::vector<std::uint32_t> moves;
  };
  ByRow into;
  ByRow out_of;
  std::vector<std::uint8_t> sources;  ///< The first chord's rows that have an arc.
};

/// The legal states and moves of a lexicon, found by trying the combinators. Safe to share between threads.
class Moves {
 public:
  /// Without `may_break`, only the last cadence of a tune may be left unresolved.
  explicit Moves(const Lexicon& lexicon, bool may_break = true);

  const Lexicon& lexicon() const { return *lexicon_; }

  /// Log masks: 0 at the legal depths, minus infinity at the others.
  const Lanes& depths(EntryId entry) const { return depths_[index_of(entry)]; }
  const Lanes& final_depths(EntryId entry) const { return final_depths_[index_of(entry)]; }
  bool may_start(EntryId entry) const { return (*lexicon_)[entry].shape.slash != Slash::backward; }

  /// Pairs of chords of one class have the same arcs, which are made on first use.
  int pair_class(Word before, Word after) const {
    const int types = offer_set_[index_of(before.type)] * offer_sets_ + offer_set_[index_of(after.type)];
    return types * 12 + (after.root - before.root).semitones();
  }
  int pair_classes() const { return offer_sets_ * offer_sets_ * 12; }
  const Arcs& arcs(Word before, Word after) const;

  /// Tables of move scores have `count()` places, and those of onsets `onset_rows` rows.
  int count() const { return (Move::coordination + depth_count) * entries_ * entries_; }
  int index(const Move& move) const {
    return ((move.kind + move.jump) * entries_ + index_of(move.from)) * entries_ + index_of(move.to);
  }
  Move move(int index) const;
  static constexpr int onset_rows = function_count * 12;
  /// `interval` leads from the tonic before to the root that a word with this function stands for.
  static int onset_row(Function function, Interval interval) {
    return index_of(function) * 12 + interval.semitones();
  }

  /// The log mask of the depths at which a function may follow a break. `interval` is as for `onset_row`,
  /// from the tonic that was expected.
  static Lanes depths_after_break(Function function, Interval interval);
  bool may_break() const { return breaker_.has_value(); }

  /// The move into a word of a legal analysis.
  Move into(std::span<const Word> words, std::span<const State> states, int word) const;

 private:
  Arcs find_arcs(Word before, Word after) const;

  const Lexicon* lexicon_;
  int entries_;
  /// Only a dominant on its own root breaks off: nothing would show a substitute to be one.
  std::optional<EntryId> breaker_;
  std::vector<Lanes> depths_;
  std::vector<Lanes> final_depths_;
  std::array<int, chord_type_count> offer_set_{};  ///< Types that accept the same entries share their arcs.
  int offer_sets_ = 0;
  LazyTable<Arcs> arcs_;
};

}  // namespace jazzccg
