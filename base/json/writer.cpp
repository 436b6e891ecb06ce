#include "base/json/writer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "base/text/utf8.hpp"

namespace jazzccg {
namespace {

constexpr auto plain_bytes = [] {
  std::array<bool, 256> plain{};
  for (int byte = ' '; byte < 0x80; ++byte) plain[byte] = byte != '"' && byte != '\\';
  return plain;
}();

bool is_plain(char c) { return plain_bytes[static_cast<unsigned char>(c)]; }

/// Whether eight bytes are all plain. A byte below `n` borrows from its own high bit in `x - n`.
bool are_plain(const char* bytes) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  std::uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
  const std::uint64_t borrows =
      (word - ones * ' ') | ((word ^ ones * '"') - ones) | ((word ^ ones * '\\') - ones);
  return ((word | borrows) & ones * 0x80) == 0;
}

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
  out_.resize(used + size + 4096);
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
  const char* from = text.data();
  const char* end = from + text.size();
  while (true) {
    for (; end - from >= 8 && are_plain(from); from += 8, at += 8) std::memcpy(at, from, 8);
    while (from < end && is_plain(*from)) *at++ = *from++;
    if (from == end) break;
    if ((*from & 0x80) == 0) {
      at = write_json_escape(at, *from++);
      continue;
    }
    const std::size_t length = utf8_length({from, static_cast<std::size_t>(end - from)});
    at = length > 0 ? std::copy_n(from, length, at) : std::copy_n("\uFFFD", 3, at);
    from += std::max<std::size_t>(length, 1);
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
  static constexpr std::array<double, 10> scales = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
  // Twice the value is cut off, so that a half rounds up.
  auto units = (static_cast<std::uint64_t>(2 * std::abs(number) * scales[decimals]) + 1) / 2;
  char* at = start_item(longest_number);
  if (number < 0 && units > 0) *at++ = '-';
  for (; decimals > 0 && units % 10 == 0; --decimals) units /= 10;
  std::array<char, scales.size()> fraction{'.'};
  for (int place = decimals; place > 0; --place, units /= 10)
    fraction[place] = static_cast<char>('0' + units % 10);
  if (units < 10) {
    *at++ = static_cast<char>('0' + units);
  } else {
    at = std::to_chars(at, at + 11, units).ptr;
  }
  std::memcpy(at, fraction.data(), fraction.size());
  if (decimals > 0) at += decimals + 1;
  end_item(at);
}

}  // namespace jazzccg
