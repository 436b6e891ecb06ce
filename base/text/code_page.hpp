// All that needs iconv or uchardet.
#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace jazzccg {

/// Converts from one encoding to UTF-8.
class CodePage {
 public:
  /// Null if the system does not know the encoding.
  static std::unique_ptr<CodePage> named(const std::string& encoding);
  CodePage(void* handle, std::size_t unit) : handle_(handle), unit_(unit) {}
  CodePage(const CodePage&) = delete;
  CodePage& operator=(const CodePage&) = delete;
  ~CodePage();

  /// Takes the whole characters off the front of `bytes`. A faulty one becomes U+FFFD.
  std::string take(std::string& bytes);

 private:
  void* handle_;
  std::size_t unit_;
};

struct CodePageGuess {
  std::string encoding;
  bool weak = false;
};

/// The encoding of text that is not Unicode.
CodePageGuess guess_code_page(std::string_view bytes);

}  // namespace jazzccg
