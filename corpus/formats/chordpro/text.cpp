#include "corpus/formats/chordpro/text.hpp"

#include <charconv>
#include <optional>
#include <utility>

#include "base/text/scan.hpp"

namespace jazzccg {
namespace {

/// Takes `\u00e9` or `\u{1d11e}`.
std::optional<unsigned> take_code_unit(std::string_view& text) {
  std::string_view rest = text.substr(0, 12);
  if (!take_prefix(rest, "\\u")) return {};
  const bool braced = take_prefix(rest, "{");
  const std::string_view digits = rest.substr(0, braced ? rest.find('}') : 4);
  unsigned code = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16);
  if (error != std::errc() || end != digits.data() + digits.size() ||
      (braced ? digits.size() == rest.size() : digits.size() < 4))
    return {};
  text.remove_prefix(digits.size() + (braced ? 4 : 2));
  return code;
}

void append_code_point(std::string& text, unsigned code) {
  if (code > 0x10FFFF || code >> 11 == 0xD800 >> 11) code = 0xFFFD;
  if (code < ' ' || code == 0xA0) code = ' ';
  const int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>((following == 0 ? 0 : 0xFF80 >> following) | code >> 6 * following);
  for (int byte = following - 1; byte >= 0; --byte)
    text += static_cast<char>(0x80 | (code >> 6 * byte & 0x3F));
}

}  // namespace

void resolve_backslashes(std::string& text) {
  if (!contains(text, '\\')) return;
  std::string plain;
  std::size_t joined_lines = 0;
  for (std::string_view rest = text; !rest.empty();) {
    plain += take_while(rest, [](char c) { return c != '\\' && c != '\n'; });
    if (take_prefix(rest, "\n")) {
      plain.append(1 + std::exchange(joined_lines, 0), '\n');
    } else if (auto code = take_code_unit(rest)) {
      std::string_view after = rest;
      const unsigned low = *code >> 10 == 0xD800 >> 10 ? take_code_unit(after).value_or(0) : 0;
      if (low >> 10 == 0xDC00 >> 10) {
        code = 0x10000 + ((*code & 0x3FF) << 10) + (low & 0x3FF);
        rest = after;
      }
      append_code_point(plain, *code);
    } else if (take_prefix(rest, "\\")) {
      const auto is_blank = [](char c) { return c == ' ' || c == '\t'; };
      std::string_view next = rest;
      take_while(next, is_blank);
      if (!take_prefix(next, "\n")) {
        plain += '\\';
        continue;
      }
      take_while(rest = next, is_blank);
      ++joined_lines;
    }
  }
  text = std::move(plain);
}

std::string without_markup(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    plain += take_while(text, [](char c) { return c != '<'; });
    std::string_view tag = text.substr(0, 200);
    if (!take_prefix(tag, "<")) break;
    take_prefix(tag, "/");
    const bool known = is_one_of(take_while(tag, is_lower), {"b", "i", "u", "s", "tt", "big", "small", "sub",
                                                             "sup", "span", "sym", "img", "strut"});
    if (known && contains(tag, '>')) {
      take_until(text, '>');
    } else {
      plain += '<';
      text.remove_prefix(1);
    }
  }
  return plain;
}

std::string outside_brackets(std::string_view line) {
  std::string outside;
  for (; !line.empty(); take_until(line, ']')) outside += take_until(line, '[');
  return outside;
}

ChartSpelling spelling_of_song(std::string_view song) {
  // What stands in brackets is meant as chords, as it is after a bar line.
  std::string bracketed;
  std::string plain;
  bool skips = false;
  for (Lines lines(song.substr(0, std::size_t{256} << 10)); lines.next();) {
    std::string_view line = lines.text();
    if (line.starts_with("{e")) skips = false;
    for (const std::string_view start :
         {"{sot", "{start_of_tab", "{start_of_abc", "{start_of_ly", "{start_of_svg", "{start_of_text"})
      skips = skips || line.starts_with(start);
    if (skips || line.starts_with('#') || line.starts_with('{')) continue;
    if (!contains(line, '[')) (contains(line, '|') ? bracketed : plain).append(line).append("\n");
    for (take_until(line, '['); !line.empty(); take_until(line, '[')) {
      const std::string content = without_markup(take_until(line, ']'));
      if (!content.starts_with('*')) bracketed.append("| ").append(content).append("\n");
    }
  }
  ChartSpelling spelling = spelling_of(bracketed.empty() ? plain : bracketed);
  spelling.foreign_letters = true;
  return spelling;
}

}  // namespace jazzccg
