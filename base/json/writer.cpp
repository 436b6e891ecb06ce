#include "base/json/writer.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "base/text/utf8.hpp"

namespace jazzccg {
namespace {

char* write_json_escape(char* at, char c) {
  *at++ = '\\';
  if (c == '"' || c == '\\' || c == '\n' || c == '\t') {
    *at++ = c == '\n' ? 'n' : c == '\t' ? 't' : c;
    return at;
  }
  at = std::copy_n("u00", 3, at);
  *at++ = "01"[c >> 4];
  *at++ = "0123456789abcdef"[c & 15];
  return at;
}

}  // namespace

void JsonWriter::grow(std::size_t size) {
  const std::size_t used = at_ == nullptr ? out_.size() : at_ - out_.data();
  out_.resize(used + size + 2048);
  at_ = out_.data() + used;
  end_ = out_.data() + out_.size();
}

void JsonWriter::finish() {
  out_.resize(at_ - out_.data());
  at_ = end_ = nullptr;
  needs_comma_ = false;
}

void JsonWriter::value(std::string_view text) {
  char* at = start_item(6 * text.size() + 2);
  *at++ = '"';
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text[0]);
    std::size_t length = 1;
    if (byte >= 0x80) {
      length = utf8_length(text);
      at = length > 0 ? std::copy_n(text.begin(), length, at) : std::copy_n("\uFFFD", 3, at);
    } else if (byte < ' ' || byte == '"' || byte == '\\') {
      at = write_json_escape(at, text[0]);
    } else {
      *at++ = text[0];
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  *at++ = '"';
  end_item(at);
}

void JsonWriter::value(double number) {
  if (!std::isfinite(number)) return value(nullptr);
  if (std::abs(number) < 1e9 && static_cast<int>(number) == number) return value(static_cast<int>(number));
  char* at = start_item(longest_number);
  end_item(std::to_chars(at, at + longest_number, number).ptr);
}

void JsonWriter::value(double number, int decimals) {
  if (!(std::abs(number) < 1e9)) return value(number);
  std::int64_t scale = 1;
  for (int place = 0; place < decimals; ++place) scale *= 10;
  const std::int64_t units = std::llround(std::abs(number) * static_cast<double>(scale));
  char* at = start_item(longest_number);
  if (number < 0 && units > 0) *at++ = '-';
  at = std::to_chars(at, at + 11, units / scale).ptr;
  if (const std::int64_t fraction = units % scale; fraction > 0) {
    // The leading 1 keeps the fraction's zeros, and gives way to the point.
    char* point = at;
    at = std::to_chars(point, point + 11, scale + fraction).ptr;
    *point = '.';
    while (at[-1] == '0') --at;
  }
  end_item(at);
}

}  // namespace jazzccg
