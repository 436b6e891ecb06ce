#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace jazzccg {

/// Turns bytes into UTF-8 with `\n` line ends and plain spaces, piece by piece. UTF-16 and UTF-32 are
/// told from the first bytes. Otherwise, a byte that is not part of a UTF-8 character is Windows-1252.
class TextDecoder {
 public:
  TextDecoder();
  ~TextDecoder();

  /// Appends the text of `bytes` to `text`. A character cut off at the end waits for the next piece.
  void feed(std::string_view bytes, std::string& text);
  void finish(std::string& text);

 private:
  class Converter;
  void decode_waiting(bool last, std::string& text);
  std::size_t append_narrow(std::string_view bytes, bool last, std::string& text);
  static std::string_view from_windows_1252(char byte);

  std::unique_ptr<Converter> wide_;
  std::string waiting_;
  bool encoding_known_ = false;
  bool after_return_ = false;
};

std::string decode_text(std::string_view bytes);

}  // namespace jazzccg
