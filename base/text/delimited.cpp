#include "base/text/delimited.hpp"

#include "base/text/scan.hpp"

namespace jazzccg {
namespace {

std::vector<std::string> delimited_cells(std::string_view line, char separator) {
  std::vector<std::string> cells(1);
  bool quoted = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at] == separator && !quoted) {
      cells.emplace_back();
    } else if (line[at] != '"' || (quoted && line.substr(at).starts_with("\"\""))) {
      cells.back() += line[at];
      if (line[at] == '"') ++at;
    } else {
      quoted = !quoted;
    }
  }
  for (std::string& cell : cells) cell = std::string(trim(cell));
  return cells;
}

std::vector<std::string> folded_cells(std::vector<std::string> cells) {
  for (std::string& cell : cells) cell = folded(cell);
  return cells;
}

}  // namespace

DelimitedTable::DelimitedTable(std::string_view text, std::string_view known) {
  Lines lines(text);
  char separator = 0;
  while (separator == 0 && lines.next()) {
    for (const char candidate : {'\t', ';', ','}) {
      heading_ = folded_cells(delimited_cells(lines.whole(), candidate));
      if (!has_column(known)) continue;
      separator = candidate;
      break;
    }
  }
  if (separator == 0) heading_.clear();
  while (lines.next()) {
    std::vector<std::string> cells = delimited_cells(lines.whole(), separator);
    const bool empty = std::ranges::all_of(cells, &std::string::empty);
    if (empty || lines.text().starts_with("# ") || folded_cells(cells) == heading_) continue;
    rows_.push_back({lines.number(), std::move(cells)});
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
