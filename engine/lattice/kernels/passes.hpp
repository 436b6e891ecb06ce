#pragma once

#include "engine/lattice/kernels/row.hpp"

namespace jazzccg {

template <int Bytes>
class Passes {
 public:
  [[gnu::flatten]] static void viterbi(const Trellis& trellis, Lanes* best) {
    Padded before(trellis, MaxPlus::zero);
    for (int word = 0; word < trellis.length; ++word) {
      const Column column = trellis.columns[word];
      Lanes* rows = best + column.first_row;
      for (const std::uint8_t* row = column.live; row < column.live_end; ++row) {
        const R reach = word == 0 ? R::all(0)
                                  : arrive<MaxPlus>(column, *row, column.into->logs, column.coordination,
                                                    column.breaking, trellis.onsets, before);
        (reach + R::load(trellis.states[column.first_row + *row].at)).store(rows[*row].at);
      }
      for (const std::uint8_t* row = column.live; row < column.live_end; ++row)
        R::load(rows[*row].at).store(before.row(*row));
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
    static constexpr float zero = 0;
    static R plus(const R& a, const R& b) { return a + b; }
    template <class T>
    static T times(const T& a, const T& b) {
      return a * b;
    }
  };

  struct Padded {
    alignas(Lanes) float lanes[max_rows * row_pitch + depth_count];

    Padded(const Trellis& trellis, float empty) {
      for (int lane = 0; lane <= trellis.most_rows * row_pitch; lane += depth_count)
        R::all(empty).store(lanes + lane);
    }
    float* row(int index) { return lanes + index * row_pitch + depth_count; }
  };

  /// The sum over a row's coordinations and links, in either direction.
  template <class Semiring>
  static R along_cadences(const Fan& fan, const Arc* arcs, const float* moves, float coordination,
                          const Padded& other) {
    R sum = R::all(Semiring::zero);
    const auto add = [&](std::size_t first, std::size_t end) {
      for (std::size_t arc = first; arc < end; ++arc)
        sum = Semiring::plus(sum, Semiring::times(R::all(moves[arc]), R::load(other.lanes + arcs[arc].lane)));
    };
    add(fan.coordinations, fan.links);
    sum = Semiring::times(sum, R::all(coordination));
    add(fan.links, fan.developments);
    return sum;
  }

  /// The sum over all arcs into a row.
  template <class Semiring>
  static R arrive(const Column& column, int row, const float* moves, float coordination, float breaking,
                  const Lanes* onsets, const Padded& before) {
    const Fan fan = column.into->of_rows[row];
    const Arc* arcs = column.into->arcs;
    R sum = along_cadences<Semiring>(fan, arcs, moves, coordination, before);
    const auto add = [&](std::size_t arc, float move, const Lanes* table) {
      sum = Semiring::plus(sum, Semiring::times(R::all(Semiring::times(move, before.lanes[arcs[arc].lane])),
                                                R::load(table[arcs[arc].onset].at)));
    };
    for (std::size_t arc = fan.developments; arc < fan.breaks; ++arc)
      add(arc, moves[arc], onsets + column.onset_table);
    // Only one row breaks off.
    if (fan.breaks < fan.end) add(fan.breaks, Semiring::times(moves[fan.breaks], breaking), onsets);
    return sum;
  }

  /// Leaves in `out.states` the forward probabilities, scaled so that each column sums to 1.
  static double forward(const Trellis& trellis, const Posteriors& out) {
    Padded before(trellis, 0);
    double log_total = 0;
    for (int word = 0; word < trellis.length; ++word) {
      const Column column = trellis.columns[word];
      const Lanes* scores = trellis.states + column.first_row;
      Lanes* rows = out.states + column.first_row;
      Lanes* factors = out.factors + column.first_row;
      for (int row = 0; row < column.rows; ++row) {
        R::all(0).store(rows[row].at);
        out.rows[column.first_row + row] = 0;
      }
      R highest = R::all(MaxPlus::zero);
      for (const std::uint8_t* row = column.live; row < column.live_end; ++row)
        highest = max(highest, R::load(scores[*row].at));
      const float peak = highest.greatest();
      for (const std::uint8_t* row = column.live; row < column.live_end; ++row)
        (R::load(scores[*row].at) + R::all(-peak)).exp().store(factors[*row].at);

      const float coordination = __builtin_expf(column.coordination);
      const float breaking = __builtin_expf(column.breaking);
      R total = R::all(0);
      for (const std::uint8_t* row = column.live; row < column.live_end; ++row) {
        const R reach = word == 0 ? R::all(1)
                                  : arrive<SumProduct>(column, *row, column.into->factors, coordination,
                                                       breaking, trellis.onset_factors, before);
        const R mass = reach * R::load(factors[*row].at);
        mass.store(rows[*row].at);
        total = total + mass;
      }
      const float sum = total.sum();
      const bool is_in_range = sum > negligible && sum < 1 / negligible;
      if (!is_in_range) return MaxPlus::zero;
      out.scales[word] = 1 / sum;
      log_total += static_cast<double>(__builtin_logf(sum)) + peak;
      for (const std::uint8_t* row = column.live; row < column.live_end; ++row) {
        const R share = R::load(rows[*row].at) * R::all(1 / sum);
        share.where_above(share, negligible).store(rows[*row].at);
        share.where_above(share, negligible).store(before.row(*row));
      }
    }
    return log_total;
  }

  /// The sum over all arcs out of a row and into the column `next`.
  static R depart(const Fans& fans, int row, const Column& next, float coordination, float breaking,
                  const Lanes* onsets, const Padded& after) {
    const Fan fan = fans.of_rows[row];
    const R sum = along_cadences<SumProduct>(fan, fans.arcs, fans.factors, coordination, after);
    if (fan.developments == fan.end) return sum;
    // A row develops from depth 0 or breaks off at depth 1, and never both.
    const bool breaks = fan.breaks < fan.end;
    const Lanes* table = breaks ? onsets : onsets + next.onset_table;
    R started = R::all(0);
    for (std::size_t arc = fan.developments; arc < fan.end; ++arc) {
      started = started + R::all(fans.factors[arc]) * R::load(after.lanes + fans.arcs[arc].lane) *
                              R::load(table[fans.arcs[arc].onset].at);
    }
    static constexpr float first_depths[depth_count + 1] = {0, 1};
    return sum + R::all(started.sum() * (breaks ? breaking : 1)) * R::load(first_depths + (breaks ? 0 : 1));
  }

  static void backward(const Trellis& trellis, const Posteriors& out) {
    Padded after(trellis, 0);
    Lanes onward[max_rows];
    for (int word = trellis.length - 1; word >= 0; --word) {
      const Column column = trellis.columns[word];
      const bool is_last = word + 1 == trellis.length;
      const Column& next = trellis.columns[is_last ? word : word + 1];
      const float coordination = __builtin_expf(next.coordination);
      const float breaking = __builtin_expf(next.breaking);
      if (out.move_counts != nullptr && !is_last) count(trellis, word, coordination, breaking, after, out);
      for (int row = 0; row < column.rows; ++row) R::all(0).store(onward[row].at);
      for (const std::uint8_t* row = column.live; row < column.live_end; ++row) {
        const bool is_reached =
            word == 0 || column.into->of_rows[*row].coordinations < column.into->of_rows[*row].end;
        if (!is_reached) continue;
        const int index = column.first_row + *row;
        const R share = R::load(out.states[index].at);
        const R rest = (is_last ? R::all(1)
                                : depart(*column.out_of, *row, next, coordination, breaking,
                                         trellis.onset_factors, after))
                           .where_above(share, 0);
        (share * rest).store(out.states[index].at);
        out.rows[index] = (share * rest).sum();
        (rest * R::load(out.factors[index].at) * R::all(out.scales[word])).store(onward[*row].at);
      }
      for (int row = 0; row < column.rows; ++row) R::load(onward[row].at).store(after.row(row));
    }
  }

  /// Adds the expected uses of the arcs out of a word.
  static void count(const Trellis& trellis, int word, float coordination, float breaking, const Padded& after,
                    const Posteriors& out) {
    const Column column = trellis.columns[word];
    const Fans fans = *column.out_of;
    for (const std::uint8_t* row = column.live; row < column.live_end; ++row) {
      const Fan fan = fans.of_rows[*row];
      const Lanes& before = out.states[column.first_row + *row];
      const auto count_arc = [&](int arc, const R& reach) {
        const R uses =
            reach * R::load(after.lanes + fans.arcs[arc].lane) * R::all(fans.factors[arc] * out.weight);
        out.move_counts[fans.moves[arc]] += uses.sum();
        return uses;
      };
      const auto count_onset = [&](int arc, int table, float reach) {
        const int onset = table + fans.arcs[arc].onset;
        const R uses = count_arc(arc, R::all(reach) * R::load(trellis.onset_factors[onset].at));
        (R::load(out.onset_counts[onset].at) + uses).store(out.onset_counts[onset].at);
        return uses;
      };
      R coordinations = R::all(0);
      R breaks = R::all(0);
      for (int arc = fan.coordinations; arc < fan.links; ++arc)
        coordinations = coordinations + count_arc(arc, R::load(before.at) * R::all(coordination));
      for (int arc = fan.links; arc < fan.developments; ++arc) count_arc(arc, R::load(before.at));
      for (int arc = fan.developments; arc < fan.breaks; ++arc)
        count_onset(arc, trellis.columns[word + 1].onset_table, before.at[0]);
      for (int arc = fan.breaks; arc < fan.end; ++arc)
        breaks = breaks + count_onset(arc, 0, before.at[1] * breaking);
      out.coordination_counts[word + 1] += coordinations.sum();
      out.break_counts[word + 1] += breaks.sum();
    }
  }
};

}  // namespace jazzccg
