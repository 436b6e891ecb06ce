#pragma once

#include <cstddef>

#include "engine/lattice/kernels/row.hpp"

namespace jazzccg {

template <int Bytes>
class Passes {
 public:
  [[gnu::flatten]] static void score(const StateTerms& given, Lanes* rows, float* by_entry) {
    const StateTerms terms = given;
    for (int block = 0; block < terms.context_width; block += context_block) {
      R first = R::all(0), second = first, third = first;
      for (int index = 0; index < terms.seen_count; ++index) {
        const float* cells = terms.contexts + terms.seen[index] * terms.context_width + block;
        first = first + R::load(cells);
        second = second + R::load(cells + depth_count);
        third = third + R::load(cells + 2 * depth_count);
      }
      first.store(by_entry + block);
      second.store(by_entry + block + depth_count);
      third.store(by_entry + block + 2 * depth_count);
    }
    for (const std::uint8_t* row = terms.live; row < terms.live_end; ++row) {
      const std::size_t entry = terms.entries[*row];
      const R by_depth = R::load(terms.depths[entry].at) + R::load(terms.tonics + terms.first_tonics[entry]);
      (by_depth + R::all(by_entry[entry])).store(rows[*row].at);
    }
  }

  [[gnu::flatten]] static void viterbi(const Trellis& trellis, Lanes* best) {
    Padded sides[2] = {{trellis, MaxPlus::zero}, {trellis, MaxPlus::zero}};
    for (int word = 0; word < trellis.length; ++word) {
      const Column column = trellis.columns[word];
      const Fans fans = word == 0 ? Fans() : *column.into;
      const Padded& before = sides[word & 1];
      Padded& here = sides[~word & 1];
      const Lanes* own = trellis.states + column.first_row;
      for (const std::uint8_t* live = column.live; live < column.live_end; ++live) {
        const std::size_t row = *live;
        const R reach = word == 0
                            ? R::all(0)
                            : arrive<MaxPlus>(fans.of_rows[row], fans.arcs, fans.logs, column.coordination,
                                              column.breaking, trellis.onsets, column.onset_table, before);
        const R scores = reach + R::load(own[row].at);
        scores.store(best[column.first_row + row].at);
        scores.store(here.row(row));
      }
    }
  }

  [[gnu::flatten]] static double forward_backward(const Trellis& trellis, const Posteriors& out) {
    float last_sum = 1;
    const double log_total = forward(trellis, out, last_sum);
    if (log_total > MaxPlus::zero) backward(trellis, out, last_sum);
    return log_total;
  }

 private:
  using R = Row<Bytes>;
  static constexpr int max_rows = 128;
  /// A state with less mass is dropped, before it can turn denormal and slow.
  static constexpr float negligible = 1e-30F;
  static constexpr float least_sum = 1e-25F;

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
    float* row(std::size_t index) { return lanes + index * row_pitch + depth_count; }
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
  static R arrive(const Fan& fan, const Arc* arcs, const float* moves, float coordination, float breaking,
                  const Lanes* onsets, int onset_table, const Padded& before) {
    R sum = along_cadences<Semiring>(fan, arcs, moves, coordination, before);
    const auto add = [&](std::size_t arc, float move, const Lanes* table) {
      sum = Semiring::plus(sum, Semiring::times(R::all(Semiring::times(move, before.lanes[arcs[arc].lane])),
                                                R::load(table[arcs[arc].onset].at)));
    };
    for (std::size_t arc = fan.developments; arc < fan.breaks; ++arc)
      add(arc, moves[arc], onsets + onset_table);
    // Only one row breaks off.
    if (fan.breaks < fan.end) add(fan.breaks, Semiring::times(moves[fan.breaks], breaking), onsets);
    return sum;
  }

  /// Leaves in `out.states` the forward probabilities. Each column's factors are divided by the sum of the
  /// column before, which keeps them in range. `sum` is that of the last.
  static double forward(const Trellis& trellis, const Posteriors& out, float& sum) {
    Padded sides[2] = {{trellis, 0}, {trellis, 0}};
    double log_total = 0;
    sum = 1;
    for (int word = 0; word < trellis.length; ++word) {
      const Column column = trellis.columns[word];
      const Fans fans = word == 0 ? Fans() : *column.into;
      const Padded& before = sides[word & 1];
      Padded& here = sides[~word & 1];
      const Lanes* scores = trellis.states + column.first_row;
      Lanes* rows = out.states + column.first_row;
      Lanes* factors = out.factors + column.first_row;
      R highest = R::all(MaxPlus::zero);
      for (const std::uint8_t* row = column.live; row < column.live_end; ++row)
        highest = max(highest, R::load(scores[*row].at));
      const float peak = highest.greatest();
      for (const std::uint8_t* row = column.live; row < column.live_end; ++row)
        ((R::load(scores[*row].at) + R::all(-peak)).exp() * R::all(1 / sum)).store(factors[*row].at);

      const float coordination = __builtin_expf(column.coordination);
      const float breaking = __builtin_expf(column.breaking);
      R total = R::all(0);
      for (const std::uint8_t* live = column.live; live < column.live_end; ++live) {
        const std::size_t row = *live;
        const R reach = word == 0
                            ? R::all(1)
                            : arrive<SumProduct>(fans.of_rows[row], fans.arcs, fans.factors, coordination,
                                                 breaking, trellis.onset_factors, column.onset_table, before);
        const R any_mass = reach * R::load(factors[row].at);
        const R mass = any_mass.where_above(any_mass, negligible);
        mass.store(rows[row].at);
        mass.store(here.row(row));
        total = total + mass;
      }
      sum = total.sum();
      const bool is_in_range = sum > least_sum && sum < 1 / least_sum;
      if (!is_in_range) return MaxPlus::zero;
      log_total += static_cast<double>(__builtin_logf(sum)) + peak;
    }
    return log_total;
  }

  /// The sum over all arcs out of a row.
  static R depart(const Fans& fans, std::size_t row, float coordination, float breaking, const Lanes* onsets,
                  int onset_table, const Padded& after) {
    const Fan& fan = fans.of_rows[row];
    const R sum = along_cadences<SumProduct>(fan, fans.arcs, fans.factors, coordination, after);
    if (fan.developments == fan.end) return sum;
    // A row develops from depth 0 or breaks off at depth 1, and never both.
    const bool breaks = fan.breaks < fan.end;
    const Lanes* table = breaks ? onsets : onsets + onset_table;
    R started = R::all(0);
    for (std::size_t arc = fan.developments; arc < fan.end; ++arc) {
      started = started + R::all(fans.factors[arc]) * R::load(after.lanes + fans.arcs[arc].lane) *
                              R::load(table[fans.arcs[arc].onset].at);
    }
    static constexpr float first_depths[depth_count + 1] = {0, 1};
    return sum + R::all(started.sum() * (breaks ? breaking : 1)) * R::load(first_depths + (breaks ? 0 : 1));
  }

  static void backward(const Trellis& trellis, const Posteriors& out, float last_sum) {
    Padded sides[2] = {{trellis, 0}, {trellis, 0}};
    for (int word = trellis.length - 1; word >= 0; --word) {
      const Column column = trellis.columns[word];
      const bool is_last = word + 1 == trellis.length;
      const Fans fans = is_last ? Fans() : *column.out_of;
      const Column& next = trellis.columns[is_last ? word : word + 1];
      const Padded& after = sides[word & 1];
      Padded& here = sides[~word & 1];
      const float coordination = __builtin_expf(next.coordination);
      const float breaking = __builtin_expf(next.breaking);
      const int onset_table = next.onset_table;
      if (out.move_counts != nullptr && !is_last) count(trellis, word, coordination, breaking, after, out);
      Lanes* rows = out.states + column.first_row;
      const Lanes* factors = out.factors + column.first_row;
      float* sums = out.rows + column.first_row;
      const Fan* arrivals = word == 0 ? nullptr : column.into->of_rows;
      for (int row = 0; row < column.rows; ++row) R::all(0).store(here.row(row));
      for (const std::uint8_t* live = column.live; live < column.live_end; ++live) {
        const std::size_t row = *live;
        sums[row] = 0;
        if (arrivals != nullptr && arrivals[row].coordinations == arrivals[row].end) continue;
        const R mass = R::load(rows[row].at);
        const R rest =
            (is_last ? R::all(1 / last_sum)
                     : depart(fans, row, coordination, breaking, trellis.onset_factors, onset_table, after))
                .where_above(mass, 0);
        (mass * rest).store(rows[row].at);
        sums[row] = (mass * rest).sum();
        (rest * R::load(factors[row].at)).store(here.row(row));
      }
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
