#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace jazzccg {

/// The columns that UTF-8 text takes on a terminal.
int display_width(std::string_view text);

/// `text` with control characters replaced, so that it cannot break a line or drive a terminal.
std::string printable(std::string_view text);

/// A CSV cell, quoted where needed. Text that a spreadsheet would run as a formula gets a leading `'`.
std::string csv_cell(std::string_view text);
std::string csv_row(const std::vector<std::string>& cells);

std::string markdown_text(std::string_view text);

class Table {
 public:
  /// `alignment` has `l` or `r` for each column; columns past its end are set left.
  explicit Table(std::vector<std::string> heading, std::string alignment = "");

  /// A short row is filled up with empty cells.
  void add(std::vector<std::string> row) {
    row.resize(rows_.front().size());
    rows_.push_back(std::move(row));
  }

  /// The heading is the first row.
  const std::vector<std::vector<std::string>>& rows() const { return rows_; }

  /// Aligned columns. Those with nothing under their heading are left out.
  std::string text() const;
  std::string markdown() const;
  std::string csv() const;

  bool is_set_right(std::size_t column) const {
    return column < alignment_.size() && alignment_[column] == 'r';
  }

 private:
  std::vector<std::vector<std::string>> rows_;
  std::string alignment_;
};

}  // namespace jazzccg
