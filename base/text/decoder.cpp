#include "base/text/decoder.hpp"

#include <array>
#include <cstdint>
#include <cstring>
#include <utility>

#include "base/text/scan.hpp"
#include "base/text/utf8.hpp"

namespace jazzccg {
namespace {

/// A choice waits for the end of its line, or for this many bytes.
constexpr std::size_t longest_wait = 4096;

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

/// The length of the leading ASCII that has no carriage return. Whole blocks are tested in vectors.
std::size_t plain_ascii_length(std::string_view bytes) {
  using Bytes = signed char __attribute__((vector_size(16)));
  constexpr std::size_t block = 4 * sizeof(Bytes);
  std::size_t length = 0;
  for (; length + block <= bytes.size(); length += block) {
    Bytes marks{};
    for (std::size_t at = 0; at < block; at += sizeof marks) {
      Bytes some;
      std::memcpy(&some, bytes.data() + length + at, sizeof some);
      marks |= some | (some == '\r');
    }
    std::array<std::uint64_t, 2> halves{};
    std::memcpy(halves.data(), &marks, sizeof marks);
    if (((halves[0] | halves[1]) & 0x8080808080808080) != 0) break;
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

std::unique_ptr<CodePage> required_page(const std::string& encoding) {
  auto page = CodePage::named(encoding);
  if (!page) throw Error("the encoding " + in_quotes(encoding) + " is unknown; save the file as UTF-8");
  return page;
}

std::string_view from_windows_1252(char byte) {
  static const auto upper_half = [] {
    const auto page = required_page("WINDOWS-1252");
    std::array<std::string, 128> characters;
    for (std::size_t index = 0; index < characters.size(); ++index) {
      std::string one(1, static_cast<char>(128 + index));
      characters[index] = page->take(one);
    }
    return characters;
  }();
  return upper_half[byte & 0x7F];
}

/// Takes a character that is not plain ASCII. A byte that is no part of one is Windows-1252.
std::string_view take_character(std::string_view& bytes) {
  const std::size_t length = utf8_length(bytes);
  const std::string_view character = length > 0 ? bytes.substr(0, length) : from_windows_1252(bytes[0]);
  bytes.remove_prefix(std::max<std::size_t>(length, 1));
  return character;
}

/// The bytes at the end that start a UTF-8 character and do not finish it.
std::string_view unfinished_character(std::string_view bytes) {
  for (std::size_t size = 1; size <= std::min<std::size_t>(3, bytes.size()); ++size) {
    const std::string_view tail = bytes.substr(bytes.size() - size);
    if (!is_continuation_byte(tail[0])) {
      const std::string start(tail);
      return std::max(utf8_length(start + "\x80\x80\x80"), utf8_length(start + "\xBF\xBF\xBF")) > size ? tail
                                                                                                       : "";
    }
  }
  return {};
}

/// Whether most of what is not ASCII is UTF-8.
bool is_mostly_utf8(std::string_view bytes) {
  std::ptrdiff_t balance = 0;
  while (!bytes.empty()) {
    const std::size_t length = utf8_length(bytes);
    balance += length > 1 ? static_cast<std::ptrdiff_t>(length) - 1 : length == 0 ? -1 : 0;
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return balance >= 0;
}

bool starts_like_xml(std::string_view text) {
  take_prefix(text, "\uFEFF");
  skip_spaces(text);
  return text.starts_with("<?xml") || text.starts_with("<score-") || text.starts_with("<!DOCTYPE score") ||
         text.starts_with("<!--");
}

/// Empty for Unicode, which the bytes themselves show.
std::string declared_code_page(std::string_view xml) {
  skip_spaces(xml);
  xml = xml.substr(0, xml.starts_with("<?xml") ? xml.find('>') : 0);
  xml.remove_prefix(std::min(xml.find("encoding"), xml.size()));
  take_while(xml, [](char c) { return c != '"' && c != '\''; });
  take_while(xml, [](char c) { return c == '"' || c == '\''; });
  const std::string name =
      folded(take_while(xml, [](char c) { return is_letter(c) || is_digit(c) || contains("-_.", c); }));
  if (name.starts_with("utf") || name.starts_with("ucs") || contains(name, "ascii") || name == "unicode")
    return {};
  if (is_one_of(name, {"shift_jis", "shift-jis", "sjis"})) return "CP932";
  return is_one_of(name, {"iso-8859-1", "latin1", "latin-1"}) ? "WINDOWS-1252" : name;
}

bool can_be_judged(std::string_view bytes) {
  return bytes.size() >= longest_wait || bytes.find_first_of("\r\n") != npos;
}

}  // namespace

void TextDecoder::append(std::string_view utf8, std::string& text) {
  while (!utf8.empty()) {
    if (std::exchange(after_return_, false) && take_prefix(utf8, "\n")) continue;
    if (const std::size_t length = plain_ascii_length(utf8); length > 0) {
      text += utf8.substr(0, length);
      utf8.remove_prefix(length);
    } else if (take_prefix(utf8, "\r")) {
      text += '\n';
      after_return_ = true;
    } else {
      const std::string_view character = take_character(utf8);
      text += is_xml_ ? character : plain_spacing(character);
    }
  }
}

void TextDecoder::read_start() {
  std::string start = waiting_.substr(0, longest_wait);
  const char* wide = wide_encoding_of(start);
  const std::string encoding = wide != nullptr ? wide : declared_code_page(start);
  if (!encoding.empty()) page_ = required_page(encoding);
  is_xml_ = starts_like_xml(wide != nullptr ? page_->take(start) : start);
  const std::string_view marks[] = {
      "\xEF\xBB\xBF", {"\xFF\xFE\0\0", 4}, {"\0\0\xFE\xFF", 4}, "\xFF\xFE", "\xFE\xFF"};
  const auto* mark =
      std::find_if(std::begin(marks), std::end(marks), [&](auto each) { return waiting_.starts_with(each); });
  if (mark != std::end(marks)) waiting_.erase(0, mark->size());
  stage_ = page_ || mark != std::end(marks) ? Stage::known : Stage::only_ascii;
}

void TextDecoder::choose_encoding(bool last, const std::string& start_of_word) {
  stage_ = Stage::known;
  std::string_view sample = waiting_;
  // A lone last byte may be a Western letter such as é, unless it often starts a character and seldom ends a
  // word.
  const bool ends_in_letter =
      last && sample.size() == 1 && !contains("\xC2\xC3\xC4\xC5\xCE\xD0\xD1\xE2\xEF\xF0", sample[0]);
  if (!ends_in_letter) sample.remove_suffix(unfinished_character(sample).size());
  if (is_mostly_utf8(sample)) return;
  const CodePageGuess guess = guess_code_page(start_of_word + waiting_);
  page_ = required_page(guess.encoding);
  if (guess.weak)
    warning_ = "the file is not UTF-8, and its encoding is guessed to be " + guess.encoding +
               "; if its text looks wrong, save it as UTF-8";
}

void TextDecoder::decode_waiting(bool last, std::string& text) {
  if (stage_ == Stage::at_start) {
    std::string_view start = waiting_;
    skip_spaces(start);
    if (!last && waiting_.size() < longest_wait && (start.size() < 4 || !can_be_judged(start))) return;
    read_start();
  }
  if (stage_ == Stage::only_ascii) {
    std::string_view rest = waiting_;
    do {
      rest.remove_prefix(plain_ascii_length(rest));
    } while (take_prefix(rest, "\r"));
    const std::string_view ascii = text_before(rest, waiting_);
    append(ascii, text);
    if (rest.empty()) return waiting_.clear();
    const std::string letters(ascii.substr(ascii.find_last_of(" \r\n") + 1).substr(0, 40));
    waiting_.erase(0, ascii.size());
    if (!last && !can_be_judged(waiting_)) return;
    choose_encoding(last, letters);
  }
  if (page_) return append(page_->take(waiting_), text);
  const std::size_t whole = waiting_.size() - unfinished_character(waiting_).size();
  append(std::string_view(waiting_).substr(0, whole), text);
  waiting_.erase(0, whole);
}

void TextDecoder::feed(std::string_view bytes, std::string& text) {
  waiting_ += bytes;
  decode_waiting(false, text);
}

void TextDecoder::finish(std::string& text) {
  decode_waiting(true, text);
  if (!waiting_.empty() && waiting_ != "\x1A")
    throw Error("the file is cut short in the middle of a character");
  // Old Windows editors end a file with Ctrl-Z.
  if (text.ends_with('\x1A')) text.pop_back();
}

std::string decode_text(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    text += take_while(bytes, [](char c) { return (c & 0x80) == 0; });
    if (!bytes.empty()) text += plain_spacing(take_character(bytes));
  }
  return text;
}

}  // namespace jazzccg
