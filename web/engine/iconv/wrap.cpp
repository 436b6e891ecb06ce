// The linker sends the library's calls of iconv here. They all convert to UTF-8.
#include <iconv.h>
#include <strings.h>

#include <cerrno>
#include <cstdint>
#include <string_view>

#include "web/engine/iconv/tables.hpp"

namespace jazzccg::web {
namespace {

const PageTable* table_of(iconv_t handle) {
  for (const PageTable& page : page_tables) {
    if (&page == handle) return &page;
  }
  return nullptr;
}

struct Decoded {
  char16_t character = no_character;
  std::size_t length = 0;
  int fault = 0;
};

Decoded first_character(const PageTable& page, std::string_view bytes) {
  const ByteNode* node = &byte_nodes[page.root];
  for (std::size_t length = 0;; ++length) {
    const bool has_ended = length == bytes.size();
    const auto byte = static_cast<unsigned char>(has_ended ? 0 : bytes[length]);
    const char16_t cell = length > 0 && byte == 0 ? no_character : (*node)[byte];
    if (cell == no_character) {
      if (length > 0 && (*node)[0] != no_character) return {(*node)[0], length};
      return {.fault = has_ended ? EINVAL : EILSEQ};
    }
    if (cell < first_step || cell >= first_step + most_nodes) return {cell, length + 1};
    node = &byte_nodes[cell - first_step];
  }
}

void put_utf8(char16_t character, char*& out) {
  int following = character < 0x80 ? 0 : character < 0x800 ? 1 : 2;
  *out++ = static_cast<char>("\x00\xC0\xE0"[following] | character >> 6 * following);
  while (following-- > 0) *out++ = static_cast<char>(0x80 | (character >> 6 * following & 0x3F));
}

}  // namespace

extern "C" {

decltype(iconv_open) __real_iconv_open;
decltype(iconv) __real_iconv;
decltype(iconv_close) __real_iconv_close;

iconv_t __wrap_iconv_open(const char* to, const char* from) {
  for (const PageTable& page : page_tables) {
    if (strcasecmp(page.name, from) == 0) return const_cast<PageTable*>(&page);
  }
  return __real_iconv_open(to, from);
}

std::size_t __wrap_iconv(iconv_t handle, char** in, std::size_t* in_left, char** out, std::size_t* room) {
  const PageTable* page = table_of(handle);
  if (page == nullptr) return __real_iconv(handle, in, in_left, out, room);
  while (in != nullptr && *in_left > 0) {
    const Decoded decoded = *room < 3 ? Decoded{.fault = E2BIG} : first_character(*page, {*in, *in_left});
    if (decoded.fault != 0) {
      errno = decoded.fault;
      return SIZE_MAX;
    }
    const char* start = *out;
    put_utf8(decoded.character, *out);
    *room -= *out - start;
    *in += decoded.length;
    *in_left -= decoded.length;
  }
  return 0;
}

int __wrap_iconv_close(iconv_t handle) {
  return table_of(handle) != nullptr ? 0 : __real_iconv_close(handle);
}

}  // extern "C"

}  // namespace jazzccg::web
