#include "corpus/formats/text/named_line.hpp"

#include "corpus/formats/text/typed_bars.hpp"
#include "music/chords/symbol.hpp"

namespace jazzccg {

bool NamedLine::is_header() const {
  return is_one_of(field, {"title", "composer", "artist", "key", "keysig", "time", "bars", "tempo", "style",
                           "year", "comment"});
}

std::optional<NamedLine> named_line(std::string_view line) {
  std::string_view rest = line.substr(0, 40);
  const std::string_view name =
      trim(take_while(rest, [](char c) { return is_letter(c) || is_digit(c) || contains(" \t_'-", c); }));
  if (name.empty() || !is_letter(name[0]) || !(rest.starts_with('=') || rest.starts_with(':'))) return {};
  if (rest.starts_with(":|") || name.ends_with("length")) return {};
  NamedLine named{name, trim(line.substr(text_before(rest, line).size() + 1)), folded(name)};
  std::erase_if(named.field, [](char c) { return !is_lower(c); });
  if (named.field == "composedby") named.field = "composer";
  if (named.field == "dbkeysig") named.field = "keysig";
  if (is_one_of(named.field, {"timesig", "timesignature", "meter", "metre"})) named.field = "time";
  // `C:maj7` is a symbol of another notation, and `Dm7 G7: ...` is no label.
  const bool stuck = rest.size() > 1 && !is_space(rest[1]) && rest[1] != '|';
  if (parse_chord(name) ? stuck : contains(name, ' ') && is_typed_music(name)) return {};
  return named;
}

}  // namespace jazzccg
