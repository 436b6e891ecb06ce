#include <fmt/format.h>

#include <algorithm>

#include "jazzccg/analysis_views.hpp"
#include "jazzccg/scores.hpp"
#include "render/result_check.hpp"
#include "render/text/table.hpp"
#include "render/tree_words.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace analysis_text {
namespace {

using Row = std::vector<std::string>;

/// A row for each chord, which starts with the bar number, where a bar starts, and the symbol.
std::vector<Row> chord_rows(const Tune& tune) {
  std::vector<Row> rows;
  int bar = 0;
  for (const Chord& chord : tune.chords) {
    rows.push_back({chord.bar == bar ? "" : std::to_string(measure_of(tune, chord.bar)), chord.symbol});
    bar = chord.bar;
  }
  return rows;
}

/// A key is named where it starts. A change that is no modulation says what it is.
void add_keys_and_numerals(const Analysis& analysis, std::vector<Row>& rows) {
  for (const Segment& segment : analysis.segments) {
    std::string key = to_string(segment.key, segment.mode);
    if (segment.change == KeyChange::tonicisation || segment.change == KeyChange::passing) {
      key += fmt::format(" ({})", to_string(*segment.change));
    }
    for (int i = segment.first; i <= segment.last; ++i) {
      rows[i].push_back(i == segment.first ? key : "");
      rows[i].push_back(analysis.chords[i].numeral);
    }
  }
}

void add_details(const ChordAnalysis& chord, bool repeats_reading, Row& row) {
  std::string why = repeats_reading ? "" : chord.explanation.empty() ? chord.category : chord.explanation;
  if (chord.pivot)
    why += fmt::format(" (pivot: {} in {})", chord.pivot->numeral, to_string(chord.pivot->key));
  row.push_back(chord.function ? std::string(1, letter_of(*chord.function)) : "");
  row.push_back(figure(chord.confidence));
  row.push_back(chord.distance ? fmt::format("{:g}", *chord.distance) : "");
  row.push_back(chord.scale ? to_string(*chord.scale) : "");
  row.push_back(std::move(why));
}

std::string as_table(Row heading, std::vector<Row> rows, std::string alignment) {
  Table table(std::move(heading), std::move(alignment));
  for (Row& row : rows) table.add(std::move(row));
  return table.text();
}

std::string in_full(const Tune& tune, const Analysis& analysis) {
  std::vector<Row> rows = chord_rows(tune);
  add_keys_and_numerals(analysis, rows);
  const std::vector<ChordAnalysis>& chords = analysis.chords;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const bool repeats =
        i > 0 && !chords[i].explanation.empty() && chords[i].explanation == chords[i - 1].explanation;
    add_details(chords[i], repeats, rows[i]);
  }
  return as_table(
      {"bar", "chord", "key", "numeral", "function", "confidence", "distance", "scale", "reading"},
      std::move(rows), "rllllrr");
}

std::string side_by_side(const Tune& tune, std::span<const Analysis> analyses) {
  std::vector<Row> rows = chord_rows(tune);
  Row heading = {"bar", "chord"};
  for (const Analysis& analysis : analyses) {
    add_keys_and_numerals(analysis, rows);
    heading.insert(heading.end(), {std::string(to_string(analysis.method)), ""});
  }
  return as_table(std::move(heading), std::move(rows), "r");
}

Row span_cells(const Tune& tune, int first, int last) {
  const int first_bar = measure_of(tune, tune.chords[first].bar);
  const int last_bar = measure_of(tune, tune.chords[last].bar);
  std::string symbols = tune.chords[first].symbol;
  for (int i = first + 1; i <= last; ++i) {
    if (tune.chords[i].symbol != tune.chords[i - 1].symbol) symbols += ' ' + tune.chords[i].symbol;
  }
  return {first_bar == last_bar ? std::to_string(first_bar) : fmt::format("{}-{}", first_bar, last_bar),
          symbols};
}

std::string pattern_table(const Tune& tune, const Analysis& analysis) {
  std::vector<Row> rows;
  for (const Pattern& pattern : analysis.patterns) {
    Row& row = rows.emplace_back(span_cells(tune, pattern.first, pattern.last));
    row.insert(row.begin() + 1, {pattern.name, pattern.key ? to_string(*pattern.key) : ""});
  }
  return as_table({"bars", "pattern", "to", "chords"}, std::move(rows), "r");
}

/// The tree in brackets, one line for each part of a piece. Only regions and chords are shown: a chain of
/// one region is flattened, and the levels between a region and its chords are left out.
std::string region_table(const Tune& tune, const std::vector<TreeNode>& tree) {
  std::vector<Row> rows;
  std::vector<int> open;  // The nodes whose brackets are open.
  const auto close_before = [&](int index) {
    for (; !open.empty() && (tree[open.back()].last < tree[index].first || !tree[index].parent);
         open.pop_back()) {
      rows.back().back() += ']';
    }
  };
  for (int i = 0; i < static_cast<int>(tree.size()); ++i) {
    const TreeNode& node = tree[i];
    close_before(i);
    const bool leaf = i + 1 == static_cast<int>(tree.size()) || tree[i + 1].parent != i;
    const bool continues_chain = node.parent && tree[*node.parent].label == node.label;
    const bool region =
        node.label == "CTR" || ((node.label == "DR" || node.label == "SR") && !continues_chain);
    if (!leaf && !region) continue;
    if (open.empty()) rows.push_back({span_cells(tune, node.first, node.last).front(), ""});
    std::string& line = rows.back().back();
    line.append(line.empty() ? "" : " ").append(leaf ? "" : "[").append(node.label);
    if (!leaf) open.push_back(i);
  }
  if (!open.empty()) rows.back().back().append(open.size(), ']');
  return as_table({"bars", "regions"}, std::move(rows), "r");
}

std::string summary(const Analysis& analysis) {
  std::string lines = fmt::format("{}: home key {}", to_string(analysis.method), home_key_in_words(analysis));
  if (analysis.distance) lines += fmt::format(", distance {:g}", *analysis.distance);
  lines += '\n';
  for (const std::string& note : analysis.relaxed) lines += fmt::format("  relaxed: {}\n", note);
  return lines;
}

}  // namespace
}  // namespace analysis_text

std::string to_text(const Tune& tune, std::span<const Analysis> analyses) {
  using namespace analysis_text;
  for (const Analysis& analysis : analyses) require_result_of(tune, analysis);
  std::string text = printable(title_of(tune.title)) + '\n';
  if (tune.key) text += fmt::format("stated key: {} (not used)\n", to_string(*tune.key));
  for (const Analysis& analysis : analyses) text += summary(analysis);
  text += '\n';
  if (analyses.size() != 1) return text + side_by_side(tune, analyses);
  const Analysis& analysis = analyses.front();
  if (analysis.method == Method::tree) return text + tree_table(tune, analysis);
  text += in_full(tune, analysis);
  if (!analysis.patterns.empty()) text += '\n' + pattern_table(tune, analysis);
  if (!analysis.tree.empty()) text += '\n' + region_table(tune, analysis.tree);
  return text;
}

}  // namespace jazzccg
