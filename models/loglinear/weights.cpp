#include "models/loglinear/weights.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "models/features.hpp"
#include "music/chords/quality.hpp"

namespace jazzccg {
namespace {

/// An entry, from the coarsest view of it to the finest.
struct Traits {
  static constexpr int roles = 4;
  static constexpr int kinds = function_count * roles;

  int function;
  int kind;  ///< Its function and role.
  int base;  ///< Shared by a schema and its repetition.
  int entry;
  int role;
};

/// Lays the blocks of weights out in order, and calls `tie(cell, weights...)` for each cell.
template <class Tables, class Tie>
class Ties {
 public:
  Ties(const Moves& moves, Tables& tables, Tie tie)
      : moves_(moves),
        tables_(tables),
        tie_(tie),
        entries_(tables.entries),
        schemas_(moves.lexicon().schema_count()) {
    for (int entry = 0; entry < entries_; ++entry) {
      const Schema& schema = moves.lexicon().schema_of(EntryId(entry));
      const int function = index_of(moves.lexicon()[EntryId(entry)].shape.function);
      traits_.push_back({function, function * Traits::roles + index_of(schema.role), index_of(schema.base),
                         entry, index_of(schema.role)});
    }
  }

  int visit_all() {
    visit_contexts();
    visit_landmarks();
    visit_depths();
    visit_moves();
    visit_onsets();
    if (moves_.may_break()) visit_breaks();
    return layout_.size();
  }

 private:
  void visit_contexts() {
    const int rows = context_row_count();
    for (int row = 0; row < rows; ++row) {
      auto* cells = tables_.context_row(row);
      const Grid by_function = layout_.add(function_count);
      const Grid by_role = layout_.add(Traits::roles);
      const Grid by_base = layout_.add(schemas_);
      for (const Traits& traits : traits_)
        tie_(cells[traits.entry], by_function(traits.function), by_role(traits.role), by_base(traits.base));
      tie_(cells[entries_], layout_.add(1)(0));
    }
  }

  void visit_landmarks() {
    for (auto& scores : tables_.landmarks) {
      const Grid by_tonic = layout_.add(12);
      for (int steps = 0; steps < 24; ++steps) tie_(scores[steps], by_tonic(steps % 12));
    }
  }

  void visit_depths() {
    constexpr int near = 5;  // Deeper points are told apart only by whether their depth is odd.
    const Grid by_function = layout_.add(function_count, depth_count);
    const Grid per_step = layout_.add(function_count);
    const Grid by_base = layout_.add(schemas_, near + 1);
    const Grid by_family = layout_.add(family_count, schemas_, near + 1);
    const Grid by_type = layout_.add(chord_type_count, function_count, near + 1);
    for (int type = 0; type < chord_type_count; ++type) {
      const int family = index_of(family_of(ChordType(type)));
      const int counted = index_of(counted_type(ChordType(type)));
      for (const Traits& traits : traits_) {
        for (int depth = 0; depth < depth_count; ++depth) {
          auto& cell = tables_.depths[type * entries_ + traits.entry].at[depth];
          const int level = depth <= near ? depth : near - 1 + depth % 2;
          tie_(cell, by_function(traits.function, depth), by_base(traits.base, level),
               by_family(family, traits.base, level), by_type(counted, traits.function, level));
          if (depth > near) tie_(cell, per_step(traits.function));
        }
      }
    }
  }

  void visit_moves() {
    const Grid by_jump = layout_.add(function_count, depth_count);
    for (const Move::Kind kind : {Move::link, Move::development, Move::coordination}) {
      const Grid by_kinds = layout_.add(Traits::kinds, Traits::kinds);
      const Grid by_bases = layout_.add(schemas_, schemas_);
      const Grid by_first = layout_.add(entries_);
      const Grid by_second = layout_.add(entries_);
      for (int jump = 0; jump < (kind == Move::coordination ? depth_count : 1); ++jump) {
        for (const Traits& from : traits_) {
          if (kind == Move::coordination && !moves_.lexicon()[EntryId(from.entry)].shape.cadential) continue;
          for (const Traits& to : traits_) {
            auto& cell =
                tables_.moves.moves[moves_.index({kind, EntryId(from.entry), EntryId(to.entry), jump})];
            tie_(cell, by_kinds(from.kind, to.kind), by_bases(from.base, to.base), by_first(from.entry),
                 by_second(to.entry));
            if (kind == Move::coordination) tie_(cell, by_jump(from.function, jump));
          }
        }
      }
    }
  }

  void visit_onsets() {
    const Grid by_tonic = layout_.add(12);
    const Grid by_mode = layout_.add(onset_table_count, function_count, 12);
    const Grid by_step = layout_.add(function_count, 12);
    const Grid by_depth = layout_.add(function_count, depth_count);
    for (int table = 0; table < onset_table_count; ++table) {
      for_each_onset(1 + table, [&](auto& cell, int function, int step, int depth) {
        const int tonic = tonic_of(PitchClass(step), Function(function), depth).number();
        tie_(cell, by_tonic(tonic), by_mode(table, function, tonic), by_step(function, step),
             by_depth(function, depth));
      });
    }
  }

  void for_each_onset(int table, const auto& visit) {
    for (int function = 0; function < function_count; ++function) {
      for (int step = 0; step < 12; ++step) {
        auto& lanes =
            tables_.moves
                .onsets[table * Moves::onset_rows + Moves::onset_row(Function(function), Interval(step))];
        for (int depth = 0; depth < (Function(function) == Function::tonic ? 1 : depth_count); ++depth)
          visit(lanes.at[depth], function, step, depth);
      }
    }
  }

  /// These come last, so that the weights of a model without breaks keep their places.
  void visit_breaks() {
    for (int row = 0, rows = context_row_count(); row < rows; ++row)
      tie_(tables_.context_row(row)[entries_ + 1], layout_.add(1)(0));
    const Grid by_entry = layout_.add(entries_);
    const Grid by_depth = layout_.add(function_count, depth_count);
    const Grid by_step = layout_.add(function_count, 12);
    for (int from = 0; from < entries_; ++from) {
      for (int to = 0; to < entries_; ++to)
        tie_(tables_.moves.moves[moves_.index({Move::breaking, EntryId(from), EntryId(to)})], by_entry(to));
    }
    for_each_onset(0, [&](auto& cell, int function, int step, int depth) {
      tie_(cell, by_depth(function, depth), by_step(function, step));
    });
  }

  const Moves& moves_;
  Tables& tables_;
  Tie tie_;
  int entries_;
  int schemas_;
  std::vector<Traits> traits_;
  FeatureLayout layout_;
};

}  // namespace

int weight_count(const Moves& moves, const ScoreTables& tables) {
  return Ties(moves, tables, [](float, auto...) {}).visit_all();
}

void add_weights_to_tables(const Moves& moves, std::span<const float> weights, ScoreTables& tables) {
  for (std::size_t row = 0; row < tables.depths.size(); ++row)
    tables.depths[row] = moves.depths(EntryId(row % tables.entries));
  for (int function = 0; function < function_count; ++function) {
    for (int step = 0; step < 12; ++step)
      tables.moves.onsets[Moves::onset_row(Function(function), Interval(step))] =
          Moves::depths_after_break(Function(function), Interval(step));
  }
  Ties(moves, tables, [weights](float& cell, auto... tied) { cell += (... + weights[tied]); }).visit_all();
}

void add_counts_to_weights(const Moves& moves, const ScoreTables& counts, std::span<float> weights) {
  Ties(moves, counts, [weights](float cell, auto... tied) { ((weights[tied] += cell), ...); }).visit_all();
}

}  // namespace jazzccg
