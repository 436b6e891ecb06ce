#include <algorithm>

#include "music/chords/symbol.hpp"

namespace jazzccg {

std::optional<Key> parse_key(std::string_view name, Mode bare) {
  if (name.empty() || name.size() > 32) return {};
  std::string text = plain_signs(name);
  std::erase_if(text, [](char c) { return c == ' ' || c == ':'; });
  const bool small_letter = text[0] >= 'a' && text[0] <= 'h';
  if (small_letter) text[0] = static_cast<char>(text[0] - 'a' + 'A');
  std::string_view rest = text;
  auto tonic = take_note(rest);
  if (!tonic) return {};
  if (rest.empty()) return Key{*tonic, small_letter ? Mode::minor : bare};
  if (rest == "M") return Key{*tonic, Mode::major};
  if (rest == "-" && !small_letter) return Key{*tonic, Mode::minor};

  std::string words(rest);
  for (char& c : words) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  rest = words;
  // Before a mode and after a small letter, `-` is Humdrum's flat.
  for (const std::string_view accidental : {"-flat", "flat", "-sharp", "sharp", "-"}) {
    if (!rest.starts_with(accidental)) continue;
    tonic->fifths += accidental.ends_with("sharp") ? 7 : -7;
    rest.remove_prefix(accidental.size());
    break;
  }
  if (rest.empty()) return Key{*tonic, small_letter ? Mode::minor : bare};
  if (rest == "major" || rest == "maj" || rest == "ma" || rest == "ionian") return Key{*tonic, Mode::major};
  if (rest == "minor" || rest == "min" || rest == "mi" || rest == "m" || rest == "aeolian") {
    return Key{*tonic, Mode::minor};
  }
  constexpr std::string_view modes[] = {"dorian", "phrygian", "lydian", "mixolydian", "locrian"};
  if (std::find(std::begin(modes), std::end(modes), rest) == std::end(modes)) return {};
  return Key{*tonic, Mode::unknown};
}

}  // namespace jazzccg
