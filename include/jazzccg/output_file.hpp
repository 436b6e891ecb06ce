#pragma once

#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>

namespace jazzccg {

/// Replaces a file whole or not at all: the bytes go to a temporary name, which `commit` renames.
/// Devices and pipes are written in place. Every fault is thrown as an Error.
class OutputFile {
 public:
  /// `-` is standard output.
  explicit OutputFile(std::filesystem::path path);
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  void write(std::string_view bytes);
  void flush();
  void commit();

  /// What a signal handler should remove. Empty when writing in place.
  const std::filesystem::path& temporary() const { return temporary_; }

 private:
  void require_open() const;
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path target_;
  std::filesystem::path temporary_;
  std::string buffer_;
  std::FILE* stream_ = nullptr;
};

}  // namespace jazzccg
