#include "models/tree/stretch.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace jazzccg::tree {
namespace {

bool colours(const Leaf& head, const Leaf& later) {
  const Family family = family_of(head.type);
  const Family later_family = family_of(later.type);
  const Interval rise = later.root - head.root;
  if (rise == unison) return head.type != later.type || head.sixth != later.sixth;
  if (rise == flat_second) return later_family == Family::diminished;
  if (rise == flat_third) return family == Family::minor && later_family == Family::major;
  if (rise == flat_fifth) return family == Family::dominant && later_family == Family::dominant;
  return rise == major_sixth && family == Family::major && later_family == Family::minor;
}

}  // namespace

int strength_at(double bars) {
  const double halves = 2 * bars;
  if (std::abs(halves - std::round(halves)) > 0.01) return 0;
  return std::min(1 + std::countr_zero(static_cast<unsigned>(std::lround(halves))), edge_strength - 1);
}

void lay_out_trees(Stretch leaves, Forest& forest) {
  constexpr int reach = 3;
  forest.lay_out(static_cast<int>(leaves.size()), [&](int head, int last) {
    return last - head <= reach && colours(leaves[head], leaves[last]);
  });
}

PairTable<int> inner_strengths(Stretch leaves) {
  PairTable<int> strengths(leaves.size());
  for (int first = 0; first < std::ssize(leaves); ++first) {
    for (int last = first + 1; last < std::ssize(leaves); ++last)
      strengths(first, last) = std::max(strengths(first, last - 1), leaves[last].strength);
  }
  return strengths;
}

}  // namespace jazzccg::tree
