#include "base/text/delimited.hpp"

#include "base/text/scan.hpp"

namespace jazzccg {
namespace {

constexpr int lines_above_heading = 30;

/// A quote opens a cell only at its start, and only if another closes it.
std::string take_cell(std::string_view& text, char separator) {
  take_while(text, [](char c) { return c == ' '; });
  std::string cell;
  if (text.starts_with('"') && contains(text.substr(1, 4096), '"')) {
    while (take_prefix(text, "\"")) {
      cell += text.substr(0, text.find('"'));
      take_until(text, '"');
      if (text.starts_with('"')) cell += '"';
    }
  }
  cell += take_while(text, [&](char c) { return c != separator && c != '\n'; });
  return std::string(trim(cell));
}

std::vector<std::string> take_row(std::string_view& text, char separator) {
  std::vector<std::string> cells;
  do {
    cells.push_back(take_cell(text, separator));
  } while (take_prefix(text, {&separator, 1}));
  take_prefix(text, "\n");
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

std::vector<std::string> column_names(std::vector<std::string> cells) {
  for (std::string& cell : cells) cell = without_controls(folded(cell), "_");
  return cells;
}

bool is_rule(const std::string& cell) {
  return cell.empty() || (contains(cell, "--") && cell.find_first_not_of("-: ") == npos);
}

/// Whether the next line has this many words, a number among them, and no other separator.
bool is_spaced_like(Lines lines, std::size_t columns) {
  if (!lines.next() || lines.text().find_first_of("\t;,|") != npos) return false;
  std::string_view line = lines.text().substr(0, 4096);
  const std::vector<std::string> cells = take_row(line, ' ');
  return cells.size() == columns &&
         std::ranges::any_of(cells, [](const auto& cell) { return parse_number(cell).has_value(); });
}

}  // namespace

DelimitedTable::DelimitedTable(std::string_view text, std::initializer_list<std::string_view> known) {
  char separator = 0;
  int heading_line = 0;
  Lines lines(text);
  // A name alone may be a title above the real heading.
  for (int count = 0; heading_.size() < 2 && count < lines_above_heading && lines.next(); ++count) {
    for (const char candidate : {'\t', ';', ',', '|', ' '}) {
      std::string_view line = lines.whole().substr(0, 4096);
      std::vector<std::string> names = column_names(take_row(line, candidate));
      const bool fits =
          std::ranges::any_of(names, [&](const std::string& name) { return is_one_of(name, known); });
      if (!fits || names.size() <= heading_.size() || (candidate == ' ' && heading_line == lines.number()))
        continue;
      // Words are a title, such as `Chord chart`, unless the rows below are cut at spaces too.
      if (candidate == ' ' && !is_spaced_like(lines, names.size())) continue;
      heading_ = std::move(names);
      separator = candidate;
      heading_line = lines.number();
    }
  }
  for (Excerpt rest{text}; separator != 0 && !rest.text.empty();) {
    const std::string_view start = rest.text;
    Row row{rest.line, take_row(rest.text, separator)};
    const std::string_view taken = text_before(rest.text, start);
    rest.line += static_cast<int>(std::ranges::count(taken, '\n'));
    if (std::ranges::all_of(row.cells, is_rule) || taken.starts_with("# ") ||
        column_names(row.cells) == heading_)
      continue;
    (row.line < heading_line ? above_ : rows_).push_back(std::move(row));
  }
}

bool DelimitedTable::has_column(std::string_view name) const {
  return std::ranges::find(heading_, name) != heading_.end();
}

std::string_view DelimitedTable::cell(const Row& row, std::string_view name) const {
  const auto column = static_cast<std::size_t>(std::ranges::find(heading_, name) - heading_.begin());
  return column < std::min(heading_.size(), row.cells.size()) ? row.cells[column] : std::string_view();
}

}  // namespace jazzccg
