#pragma once

#include "engine/lattice/kernels/kernels.hpp"

namespace jazzccg {

/// Lanes held in vector registers of `Bytes` bytes.
template <int Bytes>
struct Row {
  // GCC ignores the attribute in a dependent alias.
  typedef float Part __attribute__((vector_size(Bytes)));  // NOLINT(modernize-use-using)
  typedef int Bits __attribute__((vector_size(Bytes)));    // NOLINT(modernize-use-using)
  static constexpr int parts = sizeof(Lanes) / Bytes;
  static constexpr int floats = depth_count / parts;

  Part part[parts];

  template <class Make>
  [[gnu::always_inline]] static Row of(Make make) {
    Row row;
#pragma GCC unroll 4
    for (int index = 0; index < parts; ++index) row.part[index] = make(index);
    return row;
  }

  static Row all(float value) {
    return of([&](int) { return value - Part{}; });
  }

  static Row load(const float* from) {
    return of([&](int index) {
      Part loaded;
      __builtin_memcpy(&loaded, from + index * floats, Bytes);
      return loaded;
    });
  }

  void store(float* to) const {
#pragma GCC unroll 4
    for (int index = 0; index < parts; ++index) {
      const Part stored = part[index];
      __builtin_memcpy(to + index * floats, &stored, Bytes);
    }
  }

  friend Row operator+(const Row& a, const Row& b) {
    return of([&](int i) { return a.part[i] + b.part[i]; });
  }
  friend Row operator*(const Row& a, const Row& b) {
    return of([&](int i) { return a.part[i] * b.part[i]; });
  }
  friend Row max(const Row& a, const Row& b) {
    return of([&](int i) { return a.part[i] > b.part[i] ? a.part[i] : b.part[i]; });
  }

  /// This row where `test` is above `limit`, and 0 elsewhere.
  Row where_above(const Row& test, float limit) const {
    return of([&](int i) { return test.part[i] > limit ? part[i] : Part{}; });
  }

  /// Folds the lanes in one fixed order, whatever the width of a register.
  template <class Join>
  float fold(Join join) const {
    using Quarter = float __attribute__((vector_size(16)));
    Quarter quarters[4];
    __builtin_memcpy(quarters, part, sizeof quarters);
    const Quarter four = join(join(quarters[0], quarters[2]), join(quarters[1], quarters[3]));
    return join(join(four[0], four[2]), join(four[1], four[3]));
  }
  float sum() const {
    return fold([](auto a, auto b) { return a + b; });
  }
  float greatest() const {
    return fold([](auto a, auto b) { return a > b ? a : b; });
  }

  /// e^x for x from -80 to 80, as 2^k times a polynomial in the remainder.
  static Part exp_of(Part x) {
    constexpr float rounder = 12582912;  // 1.5 * 2^23: adding it leaves an integer in the low bits.
    const Part shifted = x * 1.44269504F + rounder;
    const Part rest = x - (shifted - rounder) * 0.693147181F;
    const Part series =
        1.F + rest * (1.F + rest * (0.49999372F +
                                    rest * (0.16666505F + rest * (0.04187564F + rest * 0.00836915F))));
    return series * reinterpret_cast<Part>((reinterpret_cast<Bits>(shifted) - 0x4b400000 + 127) << 23);
  }

  /// For x <= 0. Minus infinity gives 0, and any other value at least e^-40, so that a legal state stays
  /// possible.
  Row exp() const {
    const Row raised = max(*this, all(-40));
    return of([&](int index) { return exp_of(raised.part[index]); }).where_above(*this, -__builtin_inff());
  }
};

}  // namespace jazzccg
