#include "render/draw/lettering.hpp"

#include <algorithm>
#include <array>

#include "base/text/utf8.hpp"
#include "music/chords/symbol.hpp"
#include "render/text/table.hpp"

namespace jazzccg::draw {
namespace {

constexpr std::string_view figures = "0123456789";

bool has_at(std::string_view text, std::size_t index, std::string_view characters) {
  return index < text.size() && characters.find(text[index]) != std::string_view::npos;
}

/// The character at `index` of a chord symbol or numeral, as it is printed.
std::string_view sign_at(std::string_view word, std::size_t index) {
  if (word[index] == '#') return "♯";
  if (word[index] != 'b' || (index > 0 && word[index - 1] == 'u')) return word.substr(index, 1);
  const bool is_flat = has_at(word, index - 1, "ABCDEFGHb") || has_at(word, index + 1, figures) ||
                       has_at(word, index + 1, "IVivb");
  return is_flat ? "♭" : "b";
}

std::string signed_word(std::string_view word) {
  std::string result;
  for (std::size_t index = 0; index < word.size(); ++index) result += sign_at(word, index);
  return result;
}

void add_run(Lettering& lettering, std::string_view text, Level level) {
  if (text.empty()) return;
  if (lettering.empty() || lettering.back().level != level) lettering.push_back({"", level});
  lettering.back().text += text;
}

/// The quality stays on the line, and the extensions are raised.
void add_suffix(Lettering& lettering, std::string_view suffix) {
  Level level = Level::small;
  for (std::size_t index = 0; index < suffix.size(); ++index) {
    const bool is_circle = index == 0 && has_at(suffix, 0, "oh%") && !has_at(suffix, 1, "am");
    if (is_circle || has_at(suffix, index, figures) || has_at(suffix, index, "^(#b-")) level = Level::raised;
    std::string_view sign = sign_at(suffix, index);
    if (sign == "^") sign = "Δ";
    if (sign == "-") sign = "–";
    if (is_circle && sign != "o") sign = "ø";
    add_run(lettering, sign, level);
  }
}

std::size_t character_length(std::string_view text) { return std::max<std::size_t>(utf8_length(text), 1); }

double ems_of(std::string_view character) {
  // From the space to the tilde, in hundredths.
  constexpr std::array<std::uint8_t, 95> ascii = {
      28, 28, 36, 56, 56, 89, 67, 19, 33,  33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
      56, 56, 28, 28, 58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78,
      67, 78, 72, 67, 61, 72, 67, 94, 67,  67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56,
      56, 22, 22, 50, 22, 83, 56, 56, 56,  56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58};
  const auto byte = static_cast<unsigned char>(character.front());
  if (byte < 0x80) return byte < ' ' || byte > '~' ? 0.28 : ascii[byte - ' '] / 100.0;
  if (character == "♭" || character == "♯" || character == "–") return 0.56;
  return display_width(character) > 1 ? 1.2 : 0.8;
}

}  // namespace

Lettering chord_lettering(const Chord& chord) {
  const std::optional<Chord> typed = parse_chord(chord.symbol);
  if (!chord.root || !typed || chord.symbol.find('\\') != std::string::npos) return plain(chord.symbol);
  // Some formats spell in a way of their own: Humdrum's B-7 is Bb7.
  const std::string symbol = typed->root == chord.root ? plain_signs(chord.symbol)
                                                       : plain_symbol(*chord.root, chord.quality, chord.bass);
  const std::optional<SymbolParts> parts = split_symbol(symbol);
  if (!parts) return plain(chord.symbol);
  Lettering lettering = plain(signed_word(to_string(parts->root)));
  add_suffix(lettering, parts->suffix);
  if (parts->bass) add_run(lettering, '/' + signed_word(to_string(*parts->bass)), Level::small);
  return lettering;
}

Lettering numeral_lettering(std::string_view numeral) {
  Lettering lettering;
  for (std::size_t index = 0; index < numeral.size(); ++index) {
    const bool is_figure = has_at(numeral, has_at(numeral, index, "b#/") ? index + 1 : index, figures);
    // In a figured numeral, viio7 is diminished and viiø7 half-diminished.
    const bool is_circle =
        (numeral[index] == 'o' && has_at(numeral, index - 1, "iv")) || has_at(numeral, index, "ø");
    add_run(lettering, sign_at(numeral, index), is_figure || is_circle ? Level::raised : Level::normal);
  }
  return lettering;
}

Lettering category_lettering(std::string_view category) {
  Lettering lettering;
  for (std::size_t index = 0; index < category.size(); ++index) {
    if (category[index] == '^') continue;
    const bool is_function = category[index] == '|' || has_at(category, index - 1, "^|");
    add_run(lettering, category[index] == '-' ? "–" : sign_at(category, index),
            is_function ? Level::raised : Level::normal);
  }
  return lettering;
}

std::string with_signs(std::string_view prose) {
  std::string result;
  while (!prose.empty()) {
    const std::string_view word = prose.substr(0, std::max<std::size_t>(prose.find_first_of(" ,.()"), 1));
    const std::size_t sign = word.find_first_of("b#");
    const bool is_music =
        sign != std::string_view::npos && (parse_chord(word) || (sign == 0 && has_at(word, 1, "IV")));
    result += is_music ? signed_word(word) : std::string(word);
    prose.remove_prefix(word.size());
  }
  return result;
}

double width_of(std::string_view text, double size) {
  constexpr double spare = 1.06;
  double ems = 0;
  while (!text.empty()) {
    const std::size_t length = character_length(text);
    ems += ems_of(text.substr(0, length));
    text.remove_prefix(length);
  }
  return spare * ems * size;
}

double width_of(const Lettering& lettering, double size) {
  double width = 0;
  for (const Run& run : lettering) width += width_of(run.text, size * scale_of(run.level));
  return width;
}

std::vector<std::string> wrap(std::string_view text, double size, double width) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    std::size_t end = 0;
    for (double used = 0; end < text.size();) {
      const std::size_t length = character_length(text.substr(end));
      used += width_of(text.substr(end, length), size);
      if (used > width && end > 0) break;
      end += length;
    }
    const std::size_t space = end < text.size() ? text.rfind(' ', end) : std::string_view::npos;
    const bool at_space = space != std::string_view::npos && space > 0;
    lines.emplace_back(text.substr(0, at_space ? space : end));
    text.remove_prefix(at_space ? space + 1 : end);
  }
  return lines;
}

}  // namespace jazzccg::draw
