#pragma once

#include <random>
#include <utility>

namespace jazzccg {

/// std::shuffle differs between standard libraries, and a seed must mean the same order everywhere.
void shuffle_portably(auto& items, std::mt19937_64& random) {
  for (std::size_t left = items.size(); left > 1; --left) std::swap(items[left - 1], items[random() % left]);
}

}  // namespace jazzccg
