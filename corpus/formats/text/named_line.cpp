#include "corpus/formats/text/named_line.hpp"

#include "corpus/formats/text/typed_bars.hpp"
#include "corpus/symbols.hpp"
#include "music/chords/symbol.hpp"
#include "music/meter.hpp"

namespace jazzccg {
namespace {

/// With the bytes of accented Latin, Greek and Cyrillic letters.
bool is_in_name(char c) {
  return is_letter(c) || is_continuation_byte(c) ||
         (static_cast<unsigned char>(c) >= 0xC3 && static_cast<unsigned char>(c) <= 0xD3);
}

std::string field_named(std::string_view name) {
  std::string field = folded(name);
  std::erase_if(field, [](char c) { return !is_in_name(c); });
  if (field == "composedby") return "composer";
  if (field == "dbkeysig") return "keysig";
  if (is_one_of(field, {"timesig", "timesignature", "meter", "metre"})) return "time";
  if (is_one_of(field, {"keyof", "tom", "tono", "tonalidad", "tonalità", "tonalita", "tonalité", "tonart",
                        "Тональность"}))
    return "key";
  if (is_one_of(field, {"capotraste", "capotasto", "capodastre", "cejilla", "kapo", "capofret"}))
    return "capo";
  if (field.ends_with("tuning") || is_one_of(field, {"afinação", "afinacao", "afinación", "afinacion",
                                                     "accordage", "accordatura", "stimmung", "strings"}))
    return "tuning";
  if (field.starts_with("strum") || is_one_of(field, {"pattern", "picking", "rhythm", "ritmo"}))
    return "strumming";
  return field;
}

std::optional<NamedLine> header_without_colon(std::string_view line) {
  if (line.size() > 2 && contains("([*", line[0]) && contains(")]*", line.back()))
    line = line.substr(1, line.size() - 2);
  take_while(line, [](char c) { return c == '*'; });
  std::string_view value = line;
  const std::string_view name = take_while(value, is_in_name);
  if (name.size() < 3 || name.size() > 24 || line.size() > 100) return {};
  take_while(value, [](char c) { return is_space(c) || c == '-' || c == ':'; });
  const std::string field = field_named(name);
  if (field == "key" && !take_prefix(value, "of ")) take_prefix(value, "Of ");
  // Lyrics may start with the same words.
  const bool fits = field == "capo"   ? parse_capo(value).has_value()
                    : field == "key"  ? folded(name) != "tom" && parse_stated_key(value).has_value()
                    : field == "time" ? parse_meter(value).has_value()
                                      : field == "tuning";
  if (fits) return NamedLine{name, value, field};
  if (std::string_view rest = value; folded(take_while(rest, is_letter)) == "tuning")
    return NamedLine{name, rest, "tuning"};
  return {};
}

bool is_heading_word(std::string_view word) {
  return is_one_of(
      field_named(word),
      {"intro",      "introduction", "verse",      "chorus",       "prechorus",  "postchorus", "bridge",
       "outro",      "solo",         "interlude",  "instrumental", "refrain",    "ending",     "tag",
       "hook",       "break",        "riff",       "vamp",         "turnaround", "part",       "section",
       "introdução", "refrão",       "ponte",      "verso",        "coro",       "estrofa",    "estribillo",
       "puente",     "strofa",       "ritornello", "couplet",      "pont",       "strophe"});
}

}  // namespace

bool NamedLine::is_header() const {
  return is_one_of(field, {"title", "composer", "artist", "key",        "keysig",      "time",   "bars",
                           "tempo", "style",    "year",   "comment",    "capo",        "tuning", "strumming",
                           "bpm",   "album",    "author", "difficulty", "originalkey", "scale"});
}

std::optional<NamedLine> named_line(std::string_view line) {
  std::string_view rest = line.substr(0, 40);
  const std::string_view name =
      trim(take_while(rest, [](char c) { return is_in_name(c) || is_digit(c) || contains(" \t_'-", c); }));
  if (name.empty() || !is_in_name(name[0]) || !(rest.starts_with('=') || rest.starts_with(':')))
    return header_without_colon(line);
  if (rest.starts_with(":|") || name.ends_with("length") ||
      parse_repeat_count(name.substr(name.rfind(' ') + 1)))
    return {};
  NamedLine named{name, trim(line.substr(text_before(rest, line).size() + 1)), field_named(name)};
  if (const auto header = named.is_header() ? std::nullopt : header_without_colon(line)) return header;
  // `C:maj7` is a symbol of another notation, and `Dm7 G7: ...` is no label.
  const bool stuck = rest.size() > 1 && !is_space(rest[1]) && rest[1] != '|';
  if (parse_chord(name) ? stuck : contains(name, ' ') && is_typed_music(name)) return {};
  return named;
}

NamedLine split_heading(std::string_view line) {
  const auto is_ornament = [](char c) { return contains(" \t*-=_<>{}.:", c); };
  std::string_view rest = line;
  take_while(rest, [&](char c) { return is_ornament(c) || c == '('; });
  const std::string_view start = rest;
  const auto take_name = [&] { return take_while(rest, is_in_name); };
  std::string_view word = take_name();
  if (is_one_of(folded(word), {"pre", "post", "final", "last", "first", "second", "guitar", "piano"})) {
    take_while(rest, is_ornament);
    word = take_name();
  }
  if (word.size() < 3 || !is_heading_word(word)) return {{}, line};
  // Its number or letter, which a chord could only be if more followed.
  std::string_view after = rest;
  skip_spaces(after);
  const std::string_view number =
      take_while(after, [](char c) { return is_digit(c) || is_letter(c) || c == '\''; });
  const bool alone = std::ranges::all_of(after, [&](char c) { return is_ornament(c) || c == ')'; });
  const bool lettered = is_section_letter(number) && is_one_of(folded(word), {"part", "section"});
  if (lettered || (parse_count(number) && !after.starts_with('/')) ||
      (alone && is_one_of(number, {"I", "II", "III", "A", "B"}) &&
       !is_one_of(folded(word), {"intro", "outro", "ending"})))
    rest = after;
  const std::string_view name = text_before(rest, start);
  take_while(rest, [&](char c) { return is_ornament(c) || c == ')'; });
  return {name, rest};
}

}  // namespace jazzccg
