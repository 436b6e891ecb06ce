// Emscripten's iconv lacks some code pages, such as Windows' Japanese and Korean ones, and reads others
// differently. So the build asks the host's iconv, which the program uses, and keeps its answers as tables.
#pragma once

#include <array>
#include <span>

namespace jazzccg::web {

/// What each next byte makes of the bytes so far: a character, nothing, or a step to another node. In a node
/// that is stepped to, place 0 holds the character that the bytes so far are, if no accent joins them.
using ByteNode = std::array<char16_t, 256>;

inline constexpr char16_t no_character = 0xFFFF;
/// Steps are numbered among the surrogates, which are no characters.
inline constexpr char16_t first_step = 0xD800;
inline constexpr int most_nodes = 0x800;

struct PageTable {
  const char* name;
  int root = 0;
};

extern const std::span<const ByteNode> byte_nodes;
extern const std::span<const PageTable> page_tables;

}  // namespace jazzccg::web
