// Small tools for cutting up text.
#pragma once

#include <algorithm>
#include <cstring>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "jazzccg/error.hpp"

namespace jazzccg {

inline constexpr auto npos = std::string_view::npos;

constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_letter(char c) { return is_lower(c) || is_upper(c); }
constexpr bool is_control(char c) { return static_cast<unsigned char>(c) < ' '; }
constexpr char to_lower(char c) { return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c; }
constexpr char to_upper(char c) { return is_lower(c) ? static_cast<char>(c - 'a' + 'A') : c; }
constexpr bool is_continuation_byte(char c) { return (c & 0xC0) == 0x80; }
constexpr bool contains(std::string_view text, std::string_view part) { return text.find(part) != npos; }
constexpr bool contains(std::string_view text, char c) { return text.find(c) != npos; }

/// As `==`, but always compiled to a few comparisons of words: for loops over the fields of every chord.
template <std::size_t Size>
[[gnu::always_inline]] inline bool equals(std::string_view text, const char (&literal)[Size]) {
  return text.size() == Size - 1 && std::memcmp(text.data(), literal, text.size()) == 0;
}

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

/// The `take` functions cut their result off the front of `text`.
template <class Test>
constexpr std::string_view take_while(std::string_view& text, Test test) {
  std::size_t size = 0;
  while (size < text.size() && test(text[size])) ++size;
  const std::string_view taken = text.substr(0, size);
  text.remove_prefix(size);
  return taken;
}

constexpr bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Takes all up to the next `separator`, and drops that.
constexpr std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), taken.size() + 1));
  return taken;
}

constexpr void skip_spaces(std::string_view& text) {
  take_while(text, [](char c) { return is_space(c); });
}

/// Empty at the end.
constexpr std::string_view take_word(std::string_view& text) {
  skip_spaces(text);
  return take_while(text, [](char c) { return !is_space(c); });
}

constexpr std::string_view trim(std::string_view text) {
  skip_spaces(text);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

/// Takes digits. A number too large for any limit becomes one billion.
std::optional<int> take_count(std::string_view& text);
std::optional<int> parse_count(std::string_view text);
/// A finite decimal number, with a point or a comma.
std::optional<double> parse_number(std::string_view text);

/// For comparing with names and keywords, so only the start of a long text is kept.
std::string folded(std::string_view text);
/// The whole characters among the first `size` bytes.
std::string_view clipped(std::string_view text, std::size_t size);
/// With spaces for control characters, and for those in `also`.
std::string without_controls(std::string_view text, std::string_view also = "");
/// A user's text for a message: in quotes, and cut short if long.
std::string in_quotes(std::string_view text);
/// The column at which `part`, a view into `line`, starts.
int column_of(std::string_view part, std::string_view line);

/// A stretch of a file, and the line on which it starts.
struct Excerpt {
  std::string_view text;
  int line = 1;

  Place place_at(std::size_t offset) const;
};

/// The lines of an excerpt that are not blank.
class Lines {
 public:
  explicit Lines(Excerpt excerpt) : rest_(excerpt.text), next_number_(excerpt.line) {}
  explicit Lines(std::string_view text) : Lines(Excerpt{text}) {}

  bool next();
  /// The current line, trimmed or whole.
  std::string_view text() const { return trim(line_); }
  std::string_view whole() const { return line_; }
  int number() const { return number_; }
  /// An error at `part`, a view into the current line.
  Error error(std::string cause, std::string_view part) const;

  /// Calls `read` with each remaining line, and gives its errors their place.
  template <class Read>
  void read_each(Read read) {
    while (next()) {
      try {
        read(text());
      } catch (const Error& fault) {
        throw error(fault.cause(), text());
      }
    }
  }

 private:
  std::string_view rest_;
  std::string_view line_;
  int next_number_;
  int number_ = 0;
};

/// All of `text` that comes before `part`, a view into it.
constexpr std::string_view text_before(std::string_view part, std::string_view text) {
  return text.substr(0, part.data() - text.data());
}

}  // namespace jazzccg
