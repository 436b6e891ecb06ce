#include "music/chords/symbol.hpp"

#include <algorithm>
#include <utility>

#include "base/text/scan.hpp"
#include "music/note_name.hpp"

namespace jazzccg {
namespace {

constexpr std::size_t longest_symbol = 64;

constexpr std::pair<std::string_view, std::string_view> ascii_for_sign[] = {
    {"♭", "b"}, {"♯", "#"}, {"＃", "#"}, {"♮", ""},  {"𝄫", "bb"},    {"𝄪", "##"}, {"Δ", "^"}, {"∆", "^"},
    {"△", "^"}, {"▵", "^"}, {"ø", "h"},  {"Ø", "h"}, {"∅", "h"},     {"⌀", "h"},  {"𝆩", "h"}, {"°", "o"},
    {"º", "o"}, {"˚", "o"}, {"○", "o"},  {"‐", "-"}, {"‑", "-"},     {"‒", "-"},  {"–", "-"}, {"—", "-"},
    {"−", "-"}, {"⁻", "-"}, {"⁺", "+"},  {"¹", "1"}, {"²", "2"},     {"³", "3"},  {"⁴", "4"}, {"⁵", "5"},
    {"⁶", "6"}, {"⁷", "7"}, {"⁹", "9"},  {"⁄", "/"}, {"\u00A0", " "}};

bool is_ascii_text(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) < 128; });
}

/// Whether `suffix` starts with a degree that is often flat or sharp.
bool starts_with_altered_degree(std::string_view suffix) {
  return suffix.starts_with('5') || suffix.starts_with('9') || suffix.starts_with('1');
}

bool names_no_chord(std::string_view symbol) {
  return is_one_of(symbol, {"NC", "N.C.", "N.C", "N/C", "nc", "n.c.", "(NC)", "(N.C.)"});
}

std::optional<Chord> parse_ascii_chord(std::string_view text, std::string_view written) {
  // In `Gb\A7`, a triad over a chord, the lower chord carries the function.
  if (const auto stack = text.find('\\'); stack != std::string_view::npos) {
    if (!parse_ascii_chord(text.substr(0, stack), {})) return {};
    return parse_ascii_chord(text.substr(stack + 1), written);
  }
  const auto parts = split_symbol(text);
  if (!parts) return names_no_chord(text) ? std::optional(no_chord(written)) : std::nullopt;
  const auto tones = parse_suffix(parts->suffix);
  if (!tones) return {};
  return Chord{std::string(written), parts->root, parts->bass, tones->quality()};
}

}  // namespace

std::string plain_signs(std::string_view text) {
  if (is_ascii_text(text)) return std::string(text);
  std::string plain;
  while (!text.empty()) {
    const auto* sign = std::find_if(std::begin(ascii_for_sign), std::end(ascii_for_sign),
                                    [&](const auto& entry) { return text.starts_with(entry.first); });
    const bool found = sign != std::end(ascii_for_sign);
    plain += found ? sign->second : text.substr(0, 1);
    text.remove_prefix(found ? sign->first.size() : 1);
  }
  return plain;
}

std::optional<NoteName> take_note(std::string_view& text) {
  if (text.empty() || text[0] < 'A' || text[0] > 'H') return {};
  const char letter = text[0] == 'H' ? 'B' : text[0];
  int count = 0;
  const char accidental = text.size() > 1 ? text[1] : '\0';
  if (accidental == 'b' || accidental == '#') count = text.size() > 2 && text[2] == accidental ? 2 : 1;
  text.remove_prefix(1 + count);
  return note_from_letter(letter, accidental == 'b' ? -count : count);
}

std::optional<SymbolParts> split_symbol(std::string_view symbol) {
  // `Abb9` is Ab with a flat ninth: far commoner than a ninth chord on a double flat.
  const bool doubled = symbol.size() > 3 && (symbol[1] == 'b' || symbol[1] == '#') && symbol[1] == symbol[2];
  std::string_view name = symbol.substr(0, doubled && starts_with_altered_degree(symbol.substr(3)) ? 2 : 3);
  const std::size_t longest = name.size();
  const auto root = take_note(name);
  if (!root) return {};
  symbol.remove_prefix(longest - name.size());
  if (const auto slash = symbol.rfind('/'); slash != std::string_view::npos) {
    std::string_view rest = symbol.substr(slash + 1);
    const auto bass = take_note(rest);
    if (bass && rest.empty()) return SymbolParts{*root, symbol.substr(0, slash), bass};
  }
  return SymbolParts{*root, symbol, {}};
}

std::string join_symbol(const SymbolParts& parts) {
  std::string symbol = to_string(parts.root);
  std::string_view suffix = parts.suffix;
  // Keep a double accidental with its root.
  if (symbol.size() > 2 && starts_with_altered_degree(suffix)) {
    symbol += suffix[0] == '5' ? "(no3)" : "dom";
    if (suffix[0] == '5') suffix.remove_prefix(1);
  }
  symbol += suffix;
  return parts.bass ? symbol + "/" + to_string(*parts.bass) : symbol;
}

Chord no_chord(std::string_view symbol) { return {std::string(symbol), {}, {}, ChordTones().quality()}; }

std::optional<Chord> parse_chord(std::string_view symbol) {
  if (symbol.size() > longest_symbol) return {};
  if (is_ascii_text(symbol)) return parse_ascii_chord(symbol, symbol);
  return parse_ascii_chord(plain_signs(symbol), symbol);
}

}  // namespace jazzccg
