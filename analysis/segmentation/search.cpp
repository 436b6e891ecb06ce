#include "analysis/segmentation/search.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

namespace jazzccg::analysis::segmentation {
namespace {

/// Keeps the order. Of equal costs the first stays. There are few outlooks, so the search is linear.
void keep_cheapest_of_each(std::vector<int>& starts, const auto& outlook, const auto& cost) {
  for (int later = count(starts) - 1; later > 0; --later) {
    const auto twin =
        std::ranges::find(starts.begin(), starts.begin() + later, outlook(starts[later]), outlook);
    if (twin == starts.begin() + later) continue;
    starts.erase(cost(starts[later]) < cost(*twin) ? twin : starts.begin() + later);
  }
}

}  // namespace

std::vector<KeyedSpan> optimal_segmentation(std::span<const Element> elements, Harmonies harmonies,
                                            Key favoured) {
  const int n = count(elements);
  const std::int64_t modulation_cost = 1 - cost_of(Standing::root) * n;  // Outweighs all of table 1.
  const std::int64_t fault_cost = modulation_cost * (n + 1);             // Outweighs all modulations.

  const StandingGrid grid = categorize(elements, harmonies);
  const auto keys = keys_from(favoured);
  std::vector<SegmentJudge> judges;
  judges.reserve(keys.size());
  for (const Key key : keys) judges.emplace_back(elements, harmonies, grid, key);

  // least[i] is the cost of the best segmentation of the first i elements, and closing[i] its last segment.
  std::vector<std::int64_t> least(n + 1, std::numeric_limits<std::int64_t>::max());
  std::vector<KeyedSpan> closing(n + 1);
  std::array<std::vector<int>, key_count> starts;
  least[0] = 0;
  for (int last = 0; last < n; ++last) {
    for (int k = 0; k < key_count; ++k) {
      const SegmentJudge& judge = judges[k];
      const auto cost_from = [&](int first, int faults) {
        return least[first] + modulation_cost + judge.cost(first, last) + fault_cost * faults;
      };
      starts[k].push_back(last);
      for (const int first : starts[k]) {
        const Faults faults = judge.faults(first, last);
        if (cost_from(first, faults.total()) >= least[last + 1]) continue;
        least[last + 1] = cost_from(first, faults.total());
        closing[last + 1] = {keys[k], first, last, faults};
      }
      keep_cheapest_of_each(
          starts[k], [&](int first) { return judge.outlook(first, last); },
          [&](int first) { return cost_from(first, judge.faults(first, last).unknown_elements); });
    }
  }

  std::vector<KeyedSpan> segments;
  for (int end = n; end > 0; end = closing[end].first) segments.push_back(closing[end]);
  std::ranges::reverse(segments);
  return segments;
}

}  // namespace jazzccg::analysis::segmentation
