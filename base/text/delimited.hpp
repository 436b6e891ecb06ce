#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace jazzccg {

/// A table as spreadsheets save it: cut at tabs, semicolons or commas, with quotes where needed.
class DelimitedTable {
 public:
  struct Row {
    int line = 0;
    std::vector<std::string> cells;
  };

  /// The heading is the first line that has the column `known`; without one there are no columns.
  /// Empty rows, lines that start with `# ` and repeats of the heading are passed over.
  DelimitedTable(std::string_view text, std::string_view known);

  /// `name` is in lower case.
  bool has_column(std::string_view name) const;
  /// Trimmed. Empty if the row or the table lacks that column.
  std::string_view cell(const Row& row, std::string_view name) const;
  const std::vector<Row>& rows() const { return rows_; }

 private:
  std::vector<std::string> heading_;
  std::vector<Row> rows_;
};

}  // namespace jazzccg
