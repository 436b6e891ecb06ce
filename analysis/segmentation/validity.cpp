#include "analysis/segmentation/validity.hpp"

#include <algorithm>
#include <utility>

namespace jazzccg::analysis::segmentation {
namespace {

/// The paper's three pairs of subsegment categories and subsegment test.
enum class SpanTest : std::uint8_t { simple, longer, shorter };

/// A row of table 2. Unless it holds `anywhere`, it holds at a segment's endpoints.
struct RelatedKey {
  int degree;
  Mode mode;
  SpanTest test;
  bool anywhere;
};

const std::vector<RelatedKey>& related_keys(Mode mode) {
  using enum Mode;
  using enum SpanTest;
  static const std::vector<RelatedKey> of_major = {
      {3, major, simple, true},  {8, major, simple, true},   {0, minor, simple, false},
      {2, minor, simple, false}, {4, minor, simple, false},  {5, minor, simple, false},
      {7, minor, simple, false}, {5, major, longer, true},   {5, major, shorter, false},
      {9, minor, longer, true},  {9, minor, shorter, false},
  };
  static const std::vector<RelatedKey> of_minor = {
      {3, major, simple, true},  {8, major, simple, true}, {2, minor, simple, false},
      {7, minor, simple, false}, {5, minor, longer, true}, {5, minor, shorter, false},
  };
  return mode == minor ? of_minor : of_major;
}

bool admits(SpanTest test, Category category) {
  if (category == Category::root || category == Category::primary_dominant) return true;
  return test == SpanTest::longer && (category == Category::diatonic || is_dominant(category));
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
std::vector<Category> without_home_roots(std::vector<Category> related, const std::vector<Category>& home) {
  for (int i = 0; i < count(related); ++i) {
    if (home[i] == Category::root && is_dominant(related[i])) related[i] = Category::unknown;
  }
  return related;
}

/// The maximal spans that count as modulations to the key in which the elements have these categories.
std::vector<std::pair<int, int>> modulation_spans(std::span<const Element> elements,
                                                  const std::vector<Category>& categories, SpanTest test) {
  std::vector<std::pair<int, int>> spans;
  for (int first = 0, end = 0; first < count(elements); first = end + 1) {
    for (end = first; end < count(elements) && admits(test, categories[end]);) ++end;
    int last = end - 1;
    while (last >= first && is_dominant(categories[last])) --last;
    double root_bars = 0;
    double other_bars = 0;
    for (int i = first; i <= last; ++i) {
      (categories[i] == Category::root ? root_bars : other_bars) += elements[i].bars;
    }
    if (passes(test, root_bars, other_bars)) spans.emplace_back(first, last);
  }
  return spans;
}

}  // namespace

CategoryGrid categorize(std::span<const Element> elements, Harmonies harmonies) {
  CategoryGrid grid;
  for (const Tonality key : keys_from({})) {
    for (const Element& element : elements) grid[key.index()].push_back(category_of(element, harmonies, key));
  }
  return grid;
}

SegmentJudge::SegmentJudge(std::span<const Element> elements, Harmonies harmonies, const CategoryGrid& grid,
                           Tonality key)
    : at_(elements.size() + 1) {
  for (const RelatedKey& related : related_keys(key.mode)) {
    const Tonality other{key.tonic + Interval(related.degree), related.mode};
    const std::vector<Category> categories = without_home_roots(grid[other.index()], grid[key.index()]);
    for (const auto& [first, last] : modulation_spans(elements, categories, related.test)) {
      add_modulation(first, last, related.anywhere);
    }
  }
  int latest_root = -1;
  for (int i = 0; i < count(elements); ++i) {
    const Category category = grid[key.index()][i];
    const bool turns_from_root =
        category == Category::turnaround && category_of(harmonies[elements[i].first], key) == Category::root;
    if (category == Category::root || turns_from_root) latest_root = i;
    at_[i].latest_root = latest_root;
    at_[i].dominant = is_dominant(category);
    at_[i + 1].cost_before = at_[i].cost_before + cost_of(category);
    at_[i + 1].unknown_before = at_[i].unknown_before + int{category == Category::unknown};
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
