#include "base/text/code_page.hpp"

#include <iconv.h>
#include <uchardet.h>

#include <cerrno>
#include <cstdint>

#include "base/text/scan.hpp"

namespace jazzccg {
namespace {

constexpr const char* western_page = "WINDOWS-1252";

/// The bytes above ASCII, as Windows-1252 sees them.
struct HighBytes {
  int letters = 0;  ///< All but the punctuation and the signs of chords.
  bool look_western = true;
  std::string words;  ///< Those that hold such a letter. Chords would only mislead a model of languages.

  explicit HighBytes(std::string_view bytes) {
    for (std::string_view word = take_word(bytes); !word.empty(); word = take_word(bytes)) {
      const int before = letters;
      int run = 0;
      for (const char c : word) {
        const auto byte = static_cast<unsigned char>(c);
        const bool is_sign = contains(
            "\x80\x85\x91\x92\x93\x94\x95\x96\x97\xA0\xA1\xA9\xAA\xAB\xAD\xB0\xB4\xB7\xBA\xBB\xBF\xD7\xD8"
            "\xF8",
            c);
        if (byte < 0x80) run = 0;
        if (byte < 0x80 || is_sign) continue;
        ++letters;
        look_western = look_western && ++run < 3 && byte >= 0xC0;
      }
      if (letters > before) words.append(word).append(" ");
    }
  }
};

std::string detected_encoding(std::string_view bytes) {
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
  uchardet_data_end(detector.get());
  const std::string name = uchardet_get_charset(detector.get());
  // Windows saves these wider or commoner pages, which short texts cannot be told from.
  if (name == "SHIFT_JIS") return "CP932";
  if (name == "MAC-CYRILLIC") return "WINDOWS-1251";
  // The ISO pages have only control characters here.
  if (std::ranges::any_of(bytes, [](char c) { return (c & 0xE0) == 0x80; })) {
    if (name == "ISO-8859-2") return "WINDOWS-1250";
    if (name == "ISO-8859-9") return "WINDOWS-1254";
    if (name == "ISO-8859-13") return "WINDOWS-1257";
  }
  return name.empty() || name == "UTF-8" || name == "ISO-8859-1" ? western_page : name;
}

}  // namespace

std::unique_ptr<CodePage> CodePage::named(const std::string& encoding) {
  void* handle = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(handle) == -1) return nullptr;
  return std::make_unique<CodePage>(handle, encoding.starts_with("UTF-32")   ? 4
                                            : encoding.starts_with("UTF-16") ? 2
                                                                             : 1);
}

CodePage::~CodePage() { iconv_close(handle_); }

std::string CodePage::take(std::string& bytes) {
  std::string text(4 * bytes.size() + 16, '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  // Some pages hold a letter back in case an accent follows.
  const auto release_held_letter = [&] { iconv(handle_, nullptr, nullptr, &out, &out_left); };
  while (iconv(handle_, &in, &in_left, &out, &out_left) == SIZE_MAX && errno == EILSEQ && in_left >= unit_ &&
         out_left >= 8) {
    release_held_letter();
    out = std::copy_n("\uFFFD", 3, out);
    out_left -= 3;
    in += unit_;
    in_left -= unit_;
  }
  release_held_letter();
  text.resize(text.size() - out_left);
  bytes.erase(0, bytes.size() - in_left);
  return text;
}

CodePageGuess guess_code_page(std::string_view bytes) {
  // With fewer letters than these, uchardet cannot tell Latin pages apart, and often errs on any page.
  constexpr int enough_to_choose = 8;
  constexpr int enough_to_trust = 200;
  const HighBytes high(bytes);
  if (high.letters == 0) return {western_page};
  const std::string detected = detected_encoding(high.words);
  const auto page = CodePage::named(detected);
  if (!page) return {western_page, true};
  std::string words = high.words;
  std::string same_words = high.words;
  const auto western = CodePage::named(western_page);
  if (western && page->take(words) == western->take(same_words)) return {western_page, !high.look_western};
  if (!high.look_western || high.letters >= enough_to_trust)
    return {detected, high.letters < enough_to_trust};
  const bool latin =
      is_one_of(detected, {"WINDOWS-1250", "WINDOWS-1257", "ISO-8859-2", "ISO-8859-9", "ISO-8859-13"});
  return {latin && high.letters >= enough_to_choose ? detected : western_page, latin};
}

}  // namespace jazzccg
