#pragma once

#include "engine/lattice/kernels/row.hpp"

namespace jazzccg {

template <int Bytes>
class Passes {
 public:
  [[gnu::flatten]] static void viterbi(const Trellis& trellis, Lanes* best) {
    Padded before(MaxPlus::zero);
    for (const Column* column = trellis.columns; column < trellis.columns + trellis.length; ++column) {
      prefetch(trellis, static_cast<int>(column - trellis.columns) + 1, trellis.states, best);
      Lanes* rows = best + column->first_row;
      fill(rows, column->rows, column == trellis.columns ? 0 : MaxPlus::zero);
      advance<MaxPlus>(*column, column->coordination, column->breaking, trellis.moves, trellis.onsets, before,
                       rows);
      for (int row = 0; row < column->rows; ++row) {
        const R scores = R::load(rows[row].at) + R::load(trellis.states[column->first_row + row].at);
        scores.store(rows[row].at);
        scores.store(before.row(row));
      }
    }
  }

  [[gnu::flatten]] static double forward_backward(const Trellis& trellis, const Posteriors& out) {
    const double log_total = forward(trellis, out);
    if (log_total > MaxPlus::zero) backward(trellis, out);
    return log_total;
  }

 private:
  using R = Row<Bytes>;
  static constexpr int max_rows = 128;
  /// A state with a smaller share of its column is dropped, before it can turn denormal and slow.
  static constexpr float negligible = 1e-25F;

  struct MaxPlus {
    static constexpr float zero = -__builtin_inff();
    static R plus(const R& a, const R& b) { return max(a, b); }
    template <class T>
    static T times(const T& a, const T& b) {
      return a + b;
    }
  };
  struct SumProduct {
    static R plus(const R& a, const R& b) { return a + b; }
    template <class T>
    static T times(const T& a, const T& b) {
      return a * b;
    }
  };

  /// A column's rows with empty lanes between them, so that a change of depth is one unaligned load.
  struct Padded {
    Lanes lanes[2 * max_rows + 1];

    explicit Padded(float empty) { fill(lanes, 2 * max_rows + 1, empty); }
    float* row(int index) { return reinterpret_cast<float*>(lanes) + (2 * index + 1) * depth_count; }
  };

  static void fill(Lanes* rows, int count, float value) {
    for (int row = 0; row < count; ++row) R::all(value).store(rows[row].at);
  }

  /// A long tune's rows are not in the cache, so they are fetched a column ahead.
  static void prefetch(const Trellis& trellis, int word, const Lanes* first, const Lanes* second) {
    if (word < 0 || word >= trellis.length) return;
    const Column& column = trellis.columns[word];
    for (int row = column.first_row; row < column.first_row + column.rows; ++row) {
      __builtin_prefetch(first + row);
      __builtin_prefetch(second + row);
    }
  }

  template <class Semiring>
  static void add(Lanes& to, float weight, const R& values) {
    Semiring::plus(R::load(to.at), Semiring::times(R::all(weight), values)).store(to.at);
  }

  template <class Semiring>
  static void advance(const Column column, float coordination, float breaking, const float* moves,
                      const Lanes* onsets, Padded& before, Lanes* rows) {
    for (const Arc* arc = column.coordinations; arc < column.links; ++arc) {
      add<Semiring>(rows[arc->to], Semiring::times(moves[arc->move], coordination),
                    R::load(before.row(arc->from) - arc->shift));
    }
    for (const Arc* arc = column.links; arc < column.developments; ++arc) {
      add<Semiring>(rows[arc->to], moves[arc->move], R::load(before.row(arc->from) - arc->shift));
    }
    for (const Arc* arc = column.developments; arc < column.breaks; ++arc) {
      add<Semiring>(rows[arc->to], Semiring::times(moves[arc->move], *before.row(arc->from)),
                    R::load(onsets[column.onset_table + arc->shift].at));
    }
    for (const Arc* arc = column.breaks; arc < column.end; ++arc) {
      add<Semiring>(rows[arc->to],
                    Semiring::times(Semiring::times(moves[arc->move], breaking), before.row(arc->from)[1]),
                    R::load(onsets[arc->shift].at));
    }
  }

  /// Leaves in `out.states` the forward probabilities, scaled so that each column sums to 1.
  static double forward(const Trellis& trellis, const Posteriors& out) {
    Padded before(0);
    double log_total = 0;
    for (int word = 0; word < trellis.length; ++word) {
      prefetch(trellis, word + 1, trellis.states, out.states);
      const Column& column = trellis.columns[word];
      const Lanes* scores = trellis.states + column.first_row;
      Lanes* rows = out.states + column.first_row;
      fill(rows, column.rows, word == 0 ? 1 : 0);
      advance<SumProduct>(column, __builtin_expf(column.coordination), __builtin_expf(column.breaking),
                          trellis.move_factors, trellis.onset_factors, before, rows);

      R highest = R::all(MaxPlus::zero);
      for (int row = 0; row < column.rows; ++row) highest = max(highest, R::load(scores[row].at));
      const float peak = highest.greatest();
      R total = R::all(0);
      for (int row = 0; row < column.rows; ++row) {
        const R factors = (R::load(scores[row].at) + R::all(-peak)).exp();
        const R mass = R::load(rows[row].at) * factors;
        factors.store(out.factors[column.first_row + row].at);
        mass.store(rows[row].at);
        total = total + mass;
      }
      const float sum = total.sum();
      const bool is_in_range = sum > negligible && sum < 1 / negligible;
      if (!is_in_range) return MaxPlus::zero;
      out.scales[word] = 1 / sum;
      log_total += static_cast<double>(__builtin_logf(sum)) + peak;
      for (int row = 0; row < column.rows; ++row) {
        const R share = R::load(rows[row].at) * R::all(1 / sum);
        share.where_above(share, negligible).store(rows[row].at);
        share.where_above(share, negligible).store(before.row(row));
      }
    }
    return log_total;
  }

  static void backward(const Trellis& trellis, const Posteriors& out) {
    Padded after(0);
    Lanes onward[max_rows];
    Lanes developed[max_rows];
    fill(onward, max_rows, 1);
    for (int word = trellis.length - 1; word >= 0; --word) {
      prefetch(trellis, word - 2, out.factors, out.states);
      const Column column = trellis.columns[word];
      for (int row = 0; row < column.rows; ++row) {
        const int index = column.first_row + row;
        const R share = R::load(out.states[index].at);
        const R rest = R::load(onward[row].at).where_above(share, 0);
        (share * rest).store(out.states[index].at);
        out.rows[index] = (share * rest).sum();
        (rest * R::load(out.factors[index].at) * R::all(out.scales[word])).store(after.row(row));
      }
      if (word == 0) break;

      const Column& previous = trellis.columns[word - 1];
      const float coordination = __builtin_expf(column.coordination);
      const float breaking = __builtin_expf(column.breaking);
      if (out.move_counts != nullptr) count(trellis, word, coordination, breaking, after, out);
      fill(onward, previous.rows, 0);
      fill(developed, previous.rows, 0);
      const float* moves = trellis.move_factors;
      const Lanes* onsets = trellis.onset_factors + column.onset_table;
      for (const Arc* arc = column.coordinations; arc < column.links; ++arc) {
        add<SumProduct>(onward[arc->from], moves[arc->move] * coordination,
                        R::load(after.row(arc->to) + arc->shift));
      }
      for (const Arc* arc = column.links; arc < column.developments; ++arc) {
        add<SumProduct>(onward[arc->from], moves[arc->move], R::load(after.row(arc->to) + arc->shift));
      }
      for (const Arc* arc = column.developments; arc < column.breaks; ++arc) {
        add<SumProduct>(developed[arc->from], moves[arc->move],
                        R::load(after.row(arc->to)) * R::load(onsets[arc->shift].at));
      }
      // A row that develops has only depth 0, so the sum may go to all its lanes.
      for (int row = 0; row < previous.rows; ++row) {
        if (out.states[previous.first_row + row].at[0] > 0)
          add<SumProduct>(onward[row], R::load(developed[row].at).sum(), R::all(1));
      }
      if (column.breaks == column.end) continue;
      R broken = R::all(0);
      for (const Arc* arc = column.breaks; arc < column.end; ++arc)
        broken = broken + R::all(moves[arc->move]) * R::load(after.row(arc->to)) *
                              R::load(trellis.onset_factors[arc->shift].at);
      onward[column.breaks->from].at[1] += breaking * broken.sum();
    }
  }

  /// Adds the expected uses of the arcs into a word.
  static void count(const Trellis& trellis, int word, float coordination, float breaking, Padded& after,
                    const Posteriors& out) {
    const Column column = trellis.columns[word];
    const Lanes* before = out.states + trellis.columns[word - 1].first_row;
    const auto count_arc = [&](const Arc& arc, float factor) {
      const float uses = (R::load(before[arc.from].at) * R::load(after.row(arc.to) + arc.shift)).sum() *
                         trellis.move_factors[arc.move] * factor;
      out.move_counts[arc.move] += uses;
      return uses;
    };
    float coordinations = 0;
    for (const Arc* arc = column.coordinations; arc < column.links; ++arc)
      coordinations += count_arc(*arc, coordination * out.weight);
    out.coordination_counts[word] += coordinations;
    for (const Arc* arc = column.links; arc < column.developments; ++arc) count_arc(*arc, out.weight);
    const auto count_onset = [&](const Arc& arc, int onset, float reach) {
      const R uses = R::load(after.row(arc.to)) * R::load(trellis.onset_factors[onset].at) *
                     R::all(reach * trellis.move_factors[arc.move] * out.weight);
      (R::load(out.onset_counts[onset].at) + uses).store(out.onset_counts[onset].at);
      out.move_counts[arc.move] += uses.sum();
      return uses.sum();
    };
    for (const Arc* arc = column.developments; arc < column.breaks; ++arc)
      count_onset(*arc, column.onset_table + arc->shift, before[arc->from].at[0]);
    for (const Arc* arc = column.breaks; arc < column.end; ++arc)
      out.break_counts[word] += count_onset(*arc, arc->shift, before[arc->from].at[1] * breaking);
  }
};

}  // namespace jazzccg
