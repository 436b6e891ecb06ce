#include "models/loglinear/weights.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "models/loglinear/family.hpp"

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

/// Lays the blocks of weights out in order, and calls `tie(cell, weight)` for each weight of each cell.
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
    return count_;
  }

 private:
  int block(int size) { return std::exchange(count_, count_ + size); }

  void visit_contexts() {
    const int rows = context_row_count();
    for (int row = 0; row < rows; ++row) {
      auto* cells = &tables_.contexts[row * tables_.context_width];
      const int by_function = block(function_count);
      const int by_role = block(Traits::roles);
      const int by_base = block(schemas_);
      for (const Traits& traits : traits_) {
        tie_(cells[traits.entry], by_function + traits.function);
        tie_(cells[traits.entry], by_role + traits.role);
        tie_(cells[traits.entry], by_base + traits.base);
      }
      tie_(cells[entries_], block(1));
    }
  }

  void visit_landmarks() {
    for (auto& scores : tables_.landmarks) {
      const int by_tonic = block(12);
      for (int steps = 0; steps < 24; ++steps) tie_(scores[steps], by_tonic + steps % 12);
    }
  }

  void visit_depths() {
    constexpr int near = 5;  // Deeper points are told apart only by whether their depth is odd.
    const int by_function = block(function_count * depth_count);
    const int per_step = block(function_count);
    const int by_base = block(schemas_ * (near + 1));
    const int by_family = block(family_count * schemas_ * (near + 1));
    const int by_type = block(chord_type_count * function_count * (near + 1));
    for (int type = 0; type < chord_type_count; ++type) {
      const int family = index_of(family_of(ChordType(type)));
      const int counted = index_of(counted_type(ChordType(type)));
      for (const Traits& traits : traits_) {
        for (int depth = 0; depth < depth_count; ++depth) {
          auto& cell = tables_.depths[type * entries_ + traits.entry].at[depth];
          const int level = depth <= near ? depth : near - 1 + depth % 2;
          tie_(cell, by_function + traits.function * depth_count + depth);
          if (depth > near) tie_(cell, per_step + traits.function);
          tie_(cell, by_base + traits.base * (near + 1) + level);
          tie_(cell, by_family + (family * schemas_ + traits.base) * (near + 1) + level);
          tie_(cell, by_type + (counted * function_count + traits.function) * (near + 1) + level);
        }
      }
    }
  }

  void visit_moves() {
    const int by_jump = block(function_count * depth_count);
    for (const Move::Kind kind : {Move::link, Move::development, Move::coordination}) {
      const int by_kinds = block(Traits::kinds * Traits::kinds);
      const int by_bases = block(schemas_ * schemas_);
      const int by_first = block(entries_);
      const int by_second = block(entries_);
      for (int jump = 0; jump < (kind == Move::coordination ? depth_count : 1); ++jump) {
        for (const Traits& from : traits_) {
          if (kind == Move::coordination && !moves_.lexicon()[EntryId(from.entry)].shape.cadential) continue;
          for (const Traits& to : traits_) {
            auto& cell =
                tables_.moves.moves[moves_.index({kind, EntryId(from.entry), EntryId(to.entry), jump})];
            tie_(cell, by_kinds + from.kind * Traits::kinds + to.kind);
            tie_(cell, by_bases + from.base * schemas_ + to.base);
            tie_(cell, by_first + from.entry);
            tie_(cell, by_second + to.entry);
            if (kind == Move::coordination) tie_(cell, by_jump + from.function * depth_count + jump);
          }
        }
      }
    }
  }

  void visit_onsets() {
    const int by_tonic = block(12);
    const int by_mode = block(onset_table_count * function_count * 12);
    const int by_step = block(function_count * 12);
    const int by_depth = block(function_count * depth_count);
    for (int table = 0; table < onset_table_count; ++table) {
      for (const Traits& traits : traits_) {
        for (int step = 0; step < 12; ++step) {
          auto& lanes = tables_.moves.onsets[table * moves_.onset_rows() +
                                             Moves::onset_row(EntryId(traits.entry), Interval(step))];
          for (int depth = 0; depth < (traits.function == 0 ? 1 : depth_count); ++depth) {
            const int tonic = tonic_of(PitchClass(step), Function(traits.function), depth).number();
            tie_(lanes.at[depth], by_tonic + tonic);
            tie_(lanes.at[depth], by_mode + (table * function_count + traits.function) * 12 + tonic);
            tie_(lanes.at[depth], by_step + traits.function * 12 + step);
            tie_(lanes.at[depth], by_depth + traits.function * depth_count + depth);
          }
        }
      }
    }
  }

  const Moves& moves_;
  Tables& tables_;
  Tie tie_;
  int entries_;
  int schemas_;
  std::vector<Traits> traits_;
  int count_ = 0;
};

}  // namespace

int weight_count(const Moves& moves, const ScoreTables& tables) {
  return Ties(moves, tables, [](float, int) {}).visit_all();
}

void add_weights_to_tables(const Moves& moves, std::span<const float> weights, ScoreTables& tables) {
  for (std::size_t row = 0; row < tables.depths.size(); ++row)
    tables.depths[row] = moves.depths(EntryId(row % tables.entries));
  Ties(moves, tables, [&](float& cell, int weight) { cell += weights[weight]; }).visit_all();
}

void add_counts_to_weights(const Moves& moves, const ScoreTables& counts, std::span<float> weights) {
  Ties(moves, counts, [&](float cell, int weight) { weights[weight] += cell; }).visit_all();
}

}  // namespace jazzccg
