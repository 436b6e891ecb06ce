#include "analysis/segmentation/validity.hpp"

#include <algorithm>
#include <utility>

namespace jazzccg::analysis::segmentation {
namespace {

/// The paper's three pairs of subsegment categories and subsegment test.
enum class SpanTest : std::uint8_t { simple, longer, shorter };

/// A row of table 2. Unless it holds `anywhere`, it holds at a segment's endpoints.
struct RelatedKey {
  Interval degree;
  Mode mode;
  SpanTest test;
  bool anywhere;
};

const std::vector<RelatedKey>& related_keys(Mode mode) {
  using enum Mode;
  using enum SpanTest;
  static const std::vector<RelatedKey> of_major = {
      {flat_third, major, simple, true},       {flat_sixth, major, simple, true},
      {unison, minor, simple, false},          {major_second, minor, simple, false},
      {major_third, minor, simple, false},     {perfect_fourth, minor, simple, false},
      {perfect_fifth, minor, simple, false},   {perfect_fourth, major, longer, true},
      {perfect_fourth, major, shorter, false}, {major_sixth, minor, longer, true},
      {major_sixth, minor, shorter, false},
  };
  static const std::vector<RelatedKey> of_minor = {
      {flat_third, major, simple, true},     {flat_sixth, major, simple, true},
      {major_second, minor, simple, false},  {perfect_fifth, minor, simple, false},
      {perfect_fourth, minor, longer, true}, {perfect_fourth, minor, shorter, false},
  };
  return mode == minor ? of_minor : of_major;
}

bool admits(SpanTest test, Standing standing) {
  if (standing == Standing::root || standing == Standing::primary_dominant) return true;
  return test == SpanTest::longer && (standing == Standing::diatonic || is_dominant(standing));
}

/// The paper counts quarter notes in 4/4; bars carry its tests over to other metres.
bool passes(SpanTest test, double root_bars, double other_bars) {
  const double bars = root_bars + other_bars + 1e-6;
  if (root_bars == 0) return false;
  if (test == SpanTest::longer) return bars >= 8 && 4 * root_bars >= other_bars;
  if (test == SpanTest::shorter) return bars >= 2 && 2 * root_bars >= other_bars && other_bars > 0;
  return bars >= 2;
}

/// A key's tonic triad is also the dominant of its IV, but is no sign of a modulation there.
std::vector<Standing> without_home_roots(std::vector<Standing> related, const std::vector<Standing>& home) {
  for (int i = 0; i < count(related); ++i) {
    if (home[i] == Standing::root && is_dominant(related[i])) related[i] = Standing::unknown;
  }
  return related;
}

/// The maximal spans that count as modulations to the key in which the elements have these categories.
std::vector<std::pair<int, int>> modulation_spans(std::span<const Element> elements,
                                                  const std::vector<Standing>& categories, SpanTest test) {
  std::vector<std::pair<int, int>> spans;
  for (int first = 0, end = 0; first < count(elements); first = end + 1) {
    for (end = first; end < count(elements) && admits(test, categories[end]);) ++end;
    int last = end - 1;
    while (last >= first && is_dominant(categories[last])) --last;
    double root_bars = 0;
    double other_bars = 0;
    for (int i = first; i <= last; ++i) {
      (categories[i] == Standing::root ? root_bars : other_bars) += elements[i].bars;
    }
    if (passes(test, root_bars, other_bars)) spans.emplace_back(first, last);
  }
  return spans;
}

}  // namespace

StandingGrid categorize(std::span<const Element> elements, Harmonies harmonies) {
  StandingGrid grid;
  for (const Key key : keys_from({})) {
    for (const Element& element : elements)
      grid[index_of(key)].push_back(standing_of(element, harmonies, key));
  }
  return grid;
}

SegmentJudge::SegmentJudge(std::span<const Element> elements, Harmonies harmonies, const StandingGrid& grid,
                           Key key)
    : at_(elements.size() + 1) {
  for (const RelatedKey& related : related_keys(key.mode)) {
    const Key other = key_on(tonic_of(key) + related.degree, related.mode);
    const std::vector<Standing> categories = without_home_roots(grid[index_of(other)], grid[index_of(key)]);
    for (const auto& [first, last] : modulation_spans(elements, categories, related.test)) {
      add_modulation(first, last, related.anywhere);
    }
  }
  int latest_root = -1;
  for (int i = 0; i < count(elements); ++i) {
    const Standing standing = grid[index_of(key)][i];
    const bool turns_from_root =
        standing == Standing::turnaround && standing_of(harmonies[elements[i].first], key) == Standing::root;
    if (standing == Standing::root || turns_from_root) latest_root = i;
    at_[i].latest_root = latest_root;
    at_[i].dominant = is_dominant(standing);
    at_[i + 1].cost_before = at_[i].cost_before + cost_of(standing);
    at_[i + 1].unknown_before = at_[i].unknown_before + int{standing == Standing::unknown};
    at_[i + 1].earliest_first = std::max(at_[i + 1].earliest_first, at_[i].wall);
    at_[i + 1].wall = std::max(at_[i + 1].wall, at_[i].wall);
  }
}

void SegmentJudge::add_modulation(int first, int last, bool anywhere) {
  for (int i = first; i <= last; ++i) {
    at_[i].earliest_first = std::max(at_[i].earliest_first, first);
    at_[i].latest_last = std::min(at_[i].latest_last, last);
  }
  if (anywhere) at_[last].wall = last + 1;
}

}  // namespace jazzccg::analysis::segmentation
