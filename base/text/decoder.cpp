#include "base/text/decoder.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <utility>

#include "base/text/scan.hpp"
#include "base/text/utf8.hpp"

namespace jazzccg {

class TextDecoder::Converter {
 public:
  explicit Converter(const char* encoding) : handle_(iconv_open("UTF-8", encoding)) {
    if (reinterpret_cast<std::intptr_t>(handle_) == -1) {
      throw Error(std::string("this system cannot decode ") + encoding);
    }
    unit_ = contains(encoding, "32") ? 4 : contains(encoding, "16") ? 2 : 1;
  }
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() { iconv_close(handle_); }

  /// Takes the whole characters off the front of `bytes`. A faulty one becomes U+FFFD.
  std::string take(std::string& bytes) {
    std::string text(3 * bytes.size(), '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t in_left = bytes.size();
    std::size_t out_left = text.size();
    while (iconv(handle_, &in, &in_left, &out, &out_left) == SIZE_MAX && errno == EILSEQ &&
           in_left >= unit_) {
      out = std::copy_n("\uFFFD", 3, out);
      out_left -= 3;
      in += unit_;
      in_left -= unit_;
    }
    text.resize(text.size() - out_left);
    bytes.erase(0, bytes.size() - in_left);
    return text;
  }

 private:
  iconv_t handle_;
  std::size_t unit_ = 1;
};

namespace {

/// Without a byte-order mark, wide text shows in the zero bytes of its first characters.
const char* wide_encoding_of(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  std::array<std::size_t, 2> zeros{};
  const std::size_t pairs = std::min<std::size_t>(bytes.size() / 2, 32);
  for (std::size_t index = 0; index < 2 * pairs; ++index) zeros[index % 2] += bytes[index] == '\0' ? 1 : 0;
  if (2 * zeros[1] > pairs && 4 * zeros[0] < pairs) return "UTF-16LE";
  if (2 * zeros[0] > pairs && 4 * zeros[1] < pairs) return "UTF-16BE";
  return nullptr;
}

/// The length of the leading ASCII that has no carriage return, found eight bytes at a time.
std::size_t plain_ascii_length(std::string_view bytes) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  std::size_t length = 0;
  for (; length + 8 <= bytes.size(); length += 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes.data() + length, 8);
    if (((word | ((word ^ ones * '\r') - ones)) & ones * 0x80) != 0) break;
  }
  while (length < bytes.size() && (bytes[length] & 0x80) == 0 && bytes[length] != '\r') ++length;
  return length;
}

/// Wide and no-break spaces become plain; byte-order marks and other invisible signs go.
std::string_view plain_spacing(std::string_view character) {
  if (character.size() == 2) return character == "\u00A0" ? " " : character == "\u00AD" ? "" : character;
  if (character[0] != '\xE2' && character[0] != '\xE3' && character[0] != '\xEF') return character;
  if (character >= "\u2000" && character <= "\u200A") return " ";
  if (is_one_of(character, {"\u202F", "\u205F", "\u3000"})) return " ";
  return is_one_of(character, {"\uFEFF", "\u200B", "\u200E", "\u2060", "\uFE0E"}) ? "" : character;
}

}  // namespace

TextDecoder::TextDecoder() = default;
TextDecoder::~TextDecoder() = default;

std::string_view TextDecoder::from_windows_1252(char byte) {
  static const auto upper_half = [] {
    Converter converter("WINDOWS-1252");
    std::array<std::string, 128> characters;
    for (std::size_t index = 0; index < characters.size(); ++index) {
      std::string one(1, static_cast<char>(128 + index));
      characters[index] = converter.take(one);
    }
    return characters;
  }();
  return upper_half[byte & 0x7F];
}

std::size_t TextDecoder::append_narrow(std::string_view bytes, bool last, std::string& text) {
  std::string_view rest = bytes;
  while (!rest.empty()) {
    if (std::exchange(after_return_, false) && take_prefix(rest, "\n")) continue;
    std::size_t length = plain_ascii_length(rest);
    if (length > 0) {
      text += rest.substr(0, length);
    } else if (rest[0] == '\r') {
      text += '\n';
      after_return_ = true;
    } else if (length = utf8_length(rest); length > 0) {
      text += plain_spacing(rest.substr(0, length));
    } else if (rest.size() < 4 && !last) {
      break;
    } else {
      text += plain_spacing(from_windows_1252(rest[0]));
    }
    rest.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return bytes.size() - rest.size();
}

void TextDecoder::decode_waiting(bool last, std::string& text) {
  if (!encoding_known_) {
    if (waiting_.size() < 4 && !last) return;
    if (const char* encoding = wide_encoding_of(waiting_)) wide_ = std::make_unique<Converter>(encoding);
    encoding_known_ = true;
  }
  if (wide_) {
    append_narrow(wide_->take(waiting_), true, text);
  } else {
    waiting_.erase(0, append_narrow(waiting_, last, text));
  }
}

void TextDecoder::feed(std::string_view bytes, std::string& text) {
  waiting_ += bytes;
  decode_waiting(false, text);
}

void TextDecoder::finish(std::string& text) {
  decode_waiting(true, text);
  // Old Windows editors end a file with Ctrl-Z.
  if (text.ends_with('\x1A')) text.pop_back();
}

std::string decode_text(std::string_view bytes) {
  std::string text;
  TextDecoder decoder;
  decoder.feed(bytes, text);
  decoder.finish(text);
  return text;
}

}  // namespace jazzccg
