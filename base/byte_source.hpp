#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace jazzccg {

/// Bytes in pieces of modest size.
struct ByteSource {
  /// The next piece, valid until the next call. Empty at the end.
  std::function<std::string_view()> next;
  std::size_t size = 0;  ///< Of all pieces together; 0 if unknown.
};

inline constexpr std::size_t byte_piece_size = std::size_t{64} << 10;

/// `-` is standard input.
ByteSource bytes_of_file(const std::filesystem::path& path);
ByteSource bytes_of_string(std::string bytes);

}  // namespace jazzccg
