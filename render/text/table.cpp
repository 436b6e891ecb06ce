#include "render/text/table.hpp"

#include <algorithm>
#include <charconv>
#include <clocale>
#include <cwchar>

namespace jazzccg {
namespace {

bool is_plain_number(std::string_view text) {
  double value = 0;
  const char* end = text.data() + text.size();
  return text.find_first_not_of("-.0123456789") == std::string_view::npos &&
         std::from_chars(text.data(), text.data() + text.size(), value).ptr == end;
}

}  // namespace

int display_width(std::string_view text) {
  if (std::all_of(text.begin(), text.end(), [](unsigned char byte) { return byte < 0x80; })) {
    return static_cast<int>(text.size());
  }
  static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  const locale_t before = uselocale(utf8);
  int width = 0;
  while (!text.empty()) {
    wchar_t character = 0;
    std::mbstate_t state{};
    const std::size_t length = std::mbrtowc(&character, text.data(), text.size(), &state);
    const bool decoded = length >= 1 && length <= text.size();
    width += decoded && wcwidth(character) >= 0 ? wcwidth(character) : 1;
    text.remove_prefix(decoded ? length : 1);
  }
  uselocale(before);
  return width;
}

std::string printable(std::string_view text) {
  std::string result(text);
  std::replace_if(
      result.begin(), result.end(), [](unsigned char byte) { return byte < 0x20 || byte == 0x7f; }, ' ');
  return result;
}

std::string csv_cell(std::string_view text) {
  std::string cell;
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first != std::string_view::npos && text.find_first_of("=+-@") == first && !is_plain_number(text))
    cell = "'";
  for (const char character : text) cell.append(character == '"' ? 2 : 1, character);
  return cell.find_first_of(",;\"\t\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::string csv_row(const std::vector<std::string>& cells) {
  std::string row;
  for (const std::string& cell : cells) {
    if (&cell != cells.data()) row += ',';
    row += csv_cell(cell);
  }
  return row + '\n';
}

std::string markdown_text(std::string_view text) {
  std::string escaped;
  for (const char character : printable(text)) {
    if (std::string_view("\\`*_[]<>|&~$").find(character) != std::string_view::npos) escaped += '\\';
    escaped += character;
  }
  return escaped;
}

Table::Table(std::vector<std::string> heading, std::string alignment)
    : rows_{std::move(heading)}, alignment_(std::move(alignment)) {}

std::string Table::text() const {
  std::vector<int> widths(rows_.front().size());
  for (auto row = rows_.rbegin(); row != rows_.rend(); ++row) {
    const bool is_heading = row + 1 == rows_.rend();
    for (std::size_t column = 0; column < row->size(); ++column) {
      if (!is_heading || widths[column] > 0)
        widths[column] = std::max(widths[column], display_width((*row)[column]));
    }
  }
  std::string text;
  for (const auto& row : rows_) {
    std::string line;
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (widths[column] == 0) continue;
      const std::string padding(widths[column] - display_width(row[column]), ' ');
      line += is_set_right(column) ? padding + printable(row[column]) : printable(row[column]) + padding;
      line += "  ";
    }
    text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
  }
  return text;
}

std::string Table::markdown() const {
  std::string text;
  for (const auto& row : rows_) {
    for (const std::string& cell : row) text += "| " + markdown_text(cell) + ' ';
    text += "|\n";
    if (&row != rows_.data()) continue;
    for (std::size_t column = 0; column < row.size(); ++column)
      text += is_set_right(column) ? "| ---: " : "| --- ";
    text += "|\n";
  }
  return text;
}

std::string Table::csv() const {
  std::string text;
  for (const auto& row : rows_) text += csv_row(row);
  return text;
}

}  // namespace jazzccg
