#include "analysis/segmentation/search.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

namespace jazzccg::analysis::segmentation {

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
    const auto cost_from = [&](int first, const SegmentJudge& judge) {
      return least[first] + modulation_cost + judge.cost(first, last) +
             fault_cost * judge.faults(first, last).total();
    };
    for (int k = 0; k < key_count; ++k) {
      // Two starts in one key can drift apart by only two faults each way, so a worse one never recovers.
      const std::int64_t hopeless = cost_from(last, judges[k]) + 4 * fault_cost;
      starts[k].push_back(last);
      std::erase_if(starts[k], [&](int first) {
        const std::int64_t cost = cost_from(first, judges[k]);
        if (cost < least[last + 1]) {
          least[last + 1] = cost;
          closing[last + 1] = {keys[k], first, last, judges[k].faults(first, last)};
        }
        return cost > hopeless;
      });
    }
  }

  std::vector<KeyedSpan> segments;
  for (int end = n; end > 0; end = closing[end].first) segments.push_back(closing[end]);
  std::ranges::reverse(segments);
  return segments;
}

}  // namespace jazzccg::analysis::segmentation
