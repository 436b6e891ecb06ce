// Runs on the host, and prints the tables of tables.hpp as C++.
#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <string>
#include <vector>

#include "web/engine/iconv/tables.hpp"

namespace jazzccg::web {
namespace {

/// Those that uchardet can name, and the old Macintosh's, where Emscripten's iconv is not the same.
constexpr std::array differing_pages = {
    "BIG5",      "CP932",   "EUC-JP", "EUC-TW", "IBM852",       "IBM855",      "IBM866", "MAC-CENTRALEUROPE",
    "MACINTOSH", "TIS-620", "UHC",    "VISCII", "WINDOWS-1255", "WINDOWS-1258"};
constexpr std::size_t longest_character = 3;

struct Converted {
  char16_t character = no_character;
  bool may_go_on = false;
};

Converted convert(iconv_t page, std::string bytes) {
  std::array<char16_t, 8> text{};
  char* in = bytes.data();
  char* out = reinterpret_cast<char*>(text.data());
  std::size_t in_left = bytes.size();
  std::size_t room = sizeof text;
  const bool is_whole = iconv(page, &in, &in_left, &out, &room) != SIZE_MAX;
  const bool may_go_on = room == sizeof text && (is_whole || errno == EINVAL);
  iconv(page, nullptr, nullptr, &out, &room);
  return {is_whole && room == sizeof text - sizeof text[0] ? text[0] : no_character, may_go_on};
}

/// Gives the number of the node that follows `prefix`.
int add_node(iconv_t page, const std::string& prefix, std::vector<ByteNode>& nodes) {
  ByteNode node{};
  for (int byte = 0; byte < 256; ++byte) {
    const bool is_prefix_alone = byte == 0 && !prefix.empty();
    const std::string bytes = is_prefix_alone ? prefix : prefix + static_cast<char>(byte);
    const auto [character, may_go_on] = convert(page, bytes);
    const bool steps = may_go_on && !is_prefix_alone && bytes.size() < longest_character;
    node[byte] = steps ? first_step + add_node(page, bytes, nodes) : character;
  }
  const auto same = std::find(nodes.begin(), nodes.end(), node) - nodes.begin();
  if (same == std::ssize(nodes)) nodes.push_back(node);
  return static_cast<int>(same);
}

int print_tables() {
  std::vector<ByteNode> nodes;
  std::puts(
      "#include \"web/engine/iconv/tables.hpp\"\nnamespace jazzccg::web {\nconstexpr PageTable pages[] = {");
  for (const char* name : differing_pages) {
    iconv_t page = iconv_open("UTF-16LE", name);
    if (reinterpret_cast<std::intptr_t>(page) == -1) {
      std::perror(name);
      return 1;
    }
    std::printf("{\"%s\", %d},\n", name, add_node(page, "", nodes));
    iconv_close(page);
  }
  std::puts("};\nconstexpr ByteNode nodes[] = {");
  for (const ByteNode& node : nodes) {
    std::printf("{");
    for (const char16_t cell : node) std::printf("%d,", cell);
    std::puts("},");
  }
  std::puts("};\nconst std::span<const ByteNode> byte_nodes = nodes;");
  std::puts("const std::span<const PageTable> page_tables = pages;\n}");
  return nodes.size() <= most_nodes ? 0 : 1;
}

}  // namespace
}  // namespace jazzccg::web

int main() { return jazzccg::web::print_tables(); }
