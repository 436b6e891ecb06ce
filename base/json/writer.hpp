#pragma once

#include <charconv>
#include <concepts>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>

namespace jazzccg {

/// Appends compact JSON to a string, and puts in the commas. While an object or array is open, the string
/// has spare bytes at its end: leave it alone until the outermost one is closed.
class JsonWriter {
 public:
  explicit JsonWriter(std::string& out) : out_(out) {}

  void begin_object() { open('{'); }
  void end_object() { close('}'); }
  void begin_array() { open('['); }
  void end_array() { close(']'); }

  /// `name` is a literal that needs no escaping.
  template <std::size_t Size>
  JsonWriter& key(const char (&name)[Size]) {
    char* at = start_item(Size + 2);
    *at = '"';
    std::memcpy(at + 1, name, Size - 1);
    at[Size] = '"';
    at[Size + 1] = ':';
    at_ = at + Size + 2;
    needs_comma_ = false;
    return *this;
  }

  /// A name that is known only at run time, inside an open object.
  JsonWriter& chosen_key(std::string_view name) {
    value(name);
    needs_comma_ = false;
    raw(":");
    needs_comma_ = false;
    return *this;
  }

  template <std::size_t Size, class Value>
  void field(const char (&name)[Size], const Value& content) {
    key(name).value(content);
  }

  /// Bytes that are not UTF-8 become U+FFFD.
  void value(std::string_view text);
  void value(const char* text) { value(std::string_view(text)); }
  void value(char letter) { value(std::string_view(&letter, 1)); }
  void value(bool flag) { flag ? raw("true") : raw("false"); }
  void value(std::nullptr_t) { raw("null"); }
  /// The shortest digits that read back the same; null if not finite.
  void value(double number);
  /// Rounded to at most `decimals` places, 0 to 9. Much faster than the shortest digits.
  void value(double number, int decimals);

  template <std::integral Number>
  void value(Number number) {
    char* at = start_item(longest_number);
    if (number >= 0 && number < 10) {
      *at = static_cast<char>('0' + number);
      end_item(at + 1);
    } else {
      end_item(std::to_chars(at, at + longest_number, number).ptr);
    }
  }

  template <class Value>
  void value(const std::optional<Value>& content) {
    content ? value(*content) : value(nullptr);
  }

  /// Text that is JSON already: a value, or whole fields.
  void raw(std::string_view json) {
    char* at = start_item(json.size());
    std::memcpy(at, json.data(), json.size());
    end_item(at + json.size());
  }

 private:
  static constexpr std::size_t longest_number = 32;

  /// Makes room for a comma and `size` bytes, and gives their place.
  char* start_item(std::size_t size) {
    if (static_cast<std::size_t>(end_ - at_) <= size) grow(size + 1);
    char* at = at_;
    *at = ',';
    return at + (needs_comma_ ? 1 : 0);
  }

  void end_item(char* end) {
    at_ = end;
    needs_comma_ = true;
    if (depth_ == 0) finish();
  }

  void open(char bracket) {
    char* at = start_item(1);
    *at = bracket;
    at_ = at + 1;
    needs_comma_ = false;
    ++depth_;
  }

  void close(char bracket) {
    needs_comma_ = false;
    char* at = start_item(1);
    *at = bracket;
    --depth_;
    end_item(at + 1);
  }

  void grow(std::size_t size);
  void finish();

  std::string& out_;
  char* at_ = nullptr;  ///< Null between outermost values.
  char* end_ = nullptr;
  int depth_ = 0;
  bool needs_comma_ = false;
};

}  // namespace jazzccg
