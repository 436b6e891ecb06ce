// How every learnt model declares its features. Its weights are one table of the model file, in which each
// feature template has a block.
#pragma once

#include <array>
#include <cstddef>

namespace jazzccg {

/// A block of a flat table, with a place for each combination of some small values.
template <std::size_t Rank>
struct Grid {
  std::array<int, Rank> sizes;
  int start = 0;

  constexpr int size() const {
    int product = 1;
    for (const int one : sizes) product *= one;
    return product;
  }
  constexpr int operator()(auto... values) const {
    static_assert(sizeof...(values) == Rank);
    int index = 0;
    std::size_t axis = 0;
    ((index = index * sizes[axis++] + static_cast<int>(values)), ...);
    return start + index;
  }
};

/// An observation: one of `size` values, or -1 where the thing observed is not there.
struct Value {
  int index;
  int size;
};

/// Both observations at once.
constexpr Value operator*(Value a, Value b) {
  return {a.index < 0 || b.index < 0 ? -1 : a.index * b.size + b.index, a.size * b.size};
}
constexpr Value flag(bool is_set) { return {is_set ? 1 : 0, 2}; }
constexpr Value only_if(bool holds) { return {holds ? 0 : -1, 1}; }

/// Gives each template the next block of weights. Model files hold weights by place, so a released layout
/// can change only in a table of another name.
class FeatureLayout {
 public:
  /// Declares a template by the sizes of its values.
  template <class... Sizes>
  constexpr Grid<sizeof...(Sizes)> add(Sizes... sizes) {
    const Grid<sizeof...(Sizes)> grid{{static_cast<int>(sizes)...}, size_};
    size_ += grid.size();
    return grid;
  }
  /// Declares a template where it is observed. Returns the weight that fires, or -1.
  constexpr int observe(Value value) {
    const Grid<1> grid = add(value.size);
    return value.index < 0 ? -1 : grid(value.index);
  }
  constexpr int size() const { return size_; }

 private:
  int size_ = 0;
};

}  // namespace jazzccg
