#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "base/text/code_page.hpp"

namespace jazzccg {

/// Turns bytes into UTF-8 with `\n` line ends, piece by piece. The encoding is told from a byte-order mark,
/// an XML declaration, or else the first bytes above ASCII. Spaces become plain, except in XML.
class TextDecoder {
 public:
  /// Appends the text of `bytes` to `text`. What cannot be decoded yet waits for the next piece.
  void feed(std::string_view bytes, std::string& text);
  /// Throws if the input ends inside a character.
  void finish(std::string& text);
  /// Empty unless the encoding is a weak guess.
  const std::string& warning() const { return warning_; }

 private:
  enum class Stage : std::uint8_t { at_start, only_ascii, known };

  void decode_waiting(bool last, std::string& text);
  void read_start();
  void choose_encoding(bool last, const std::string& start_of_word);
  void append(std::string_view utf8, std::string& text);

  Stage stage_ = Stage::at_start;
  std::unique_ptr<CodePage> page_;  ///< Null for UTF-8.
  std::string waiting_;
  std::string warning_;
  bool is_xml_ = false;
  bool after_return_ = false;
};

/// For a short text that should be UTF-8: stray bytes are read as Windows-1252, and spaces become plain.
std::string decode_text(std::string_view bytes);

}  // namespace jazzccg
