#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace jazzccg {

/// A table as spreadsheets save it: cut at tabs, semicolons, commas, bars or spaces, with quotes where
/// needed.
class DelimitedTable {
 public:
  struct Row {
    int line = 0;
    std::vector<std::string> cells;
  };

  /// The heading is the first of the top lines that has one of the columns `known`; without one there are
  /// no columns. Empty rows, rules, lines that start with `# ` and repeats of the heading are passed over.
  DelimitedTable(std::string_view text, std::initializer_list<std::string_view> known);

  /// In lower case, with spaces for underscores.
  const std::vector<std::string>& columns() const { return heading_; }
  bool has_column(std::string_view name) const;
  /// Trimmed. Empty if the row or the table lacks that column.
  std::string_view cell(const Row& row, std::string_view name) const;
  const std::vector<Row>& rows() const { return rows_; }
  const std::vector<Row>& rows_above_heading() const { return above_; }

 private:
  std::vector<std::string> heading_;
  std::vector<Row> above_;
  std::vector<Row> rows_;
};

}  // namespace jazzccg
