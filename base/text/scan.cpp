#include "base/text/scan.hpp"

#include <charconv>
#include <cmath>
#include <utility>

namespace jazzccg {

std::optional<int> take_count(std::string_view& text) {
  const std::string_view digits = take_while(text, is_digit);
  if (digits.empty()) return {};
  long long count = 0;
  for (const char digit : digits) count = std::min(count * 10 + (digit - '0'), 1'000'000'000LL);
  return static_cast<int>(count);
}

std::optional<int> parse_count(std::string_view text) {
  text = trim(text);
  const auto count = take_count(text);
  return text.empty() ? count : std::nullopt;
}

std::optional<double> parse_number(std::string_view text) {
  text = trim(text);
  take_prefix(text, "+");
  if (text.size() > 64) return {};
  std::string digits(text);
  std::replace(digits.begin(), digits.end(), ',', '.');
  double number = 0;
  const char* last = digits.data() + digits.size();
  const auto [end, error] = std::from_chars(digits.data(), last, number);
  if (error != std::errc() || end != last || !std::isfinite(number)) return {};
  return number;
}

std::string folded(std::string_view text) {
  std::string lower(text.substr(0, 100));
  for (char& c : lower) c = to_lower(c);
  return lower;
}

std::string_view clipped(std::string_view text, std::size_t size) {
  while (size < text.size() && size > 0 && is_continuation_byte(text[size])) --size;
  return text.substr(0, size);
}

std::string without_controls(std::string_view text, std::string_view also) {
  std::string plain(text);
  std::replace_if(
      plain.begin(), plain.end(), [&](char c) { return is_control(c) || contains(also, c); }, ' ');
  return plain;
}

std::string in_quotes(std::string_view text) {
  const std::string_view shown = clipped(text, 60);
  return '"' + without_controls(shown) + (shown.size() < text.size() ? "...\"" : "\"");
}

int column_of(std::string_view part, std::string_view line) {
  const auto before = text_before(part, line);
  return 1 + static_cast<int>(std::count_if(before.begin(), before.end(),
                                            [](char c) { return !is_continuation_byte(c); }));
}

Place Excerpt::place_at(std::size_t offset) const {
  const std::string_view before = text.substr(0, offset);
  const auto lines_before = static_cast<int>(std::count(before.begin(), before.end(), '\n'));
  return {.line = line + lines_before,
          .column = column_of(before.substr(before.size()), before.substr(before.rfind('\n') + 1))};
}

bool Lines::next() {
  std::size_t start = 0;
  std::size_t at = 0;
  for (; at < rest_.size() && is_space(rest_[at]); ++at) {
    if (rest_[at] != '\n') continue;
    start = at + 1;
    ++next_number_;
  }
  if (at == rest_.size()) {
    rest_ = {};
    return false;
  }
  rest_.remove_prefix(start);
  line_ = take_until(rest_, '\n');
  number_ = next_number_++;
  return true;
}

Error Lines::error(std::string cause, std::string_view part) const {
  return Error(std::move(cause), {.line = number_, .column = column_of(part, line_)});
}

}  // namespace jazzccg
