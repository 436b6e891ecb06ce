#include "corpus/formats/ireal/link.hpp"

#include <array>
#include <charconv>
#include <span>
#include <vector>

#include "base/text/decoder.hpp"
#include "base/text/utf8.hpp"
#include "corpus/format.hpp"

namespace jazzccg {
namespace {

constexpr std::string_view ireal_music_marker = "=1r34LbKcu7";
constexpr char listed_song_end = '\x1E';

/// The first character of a listed song.
enum SongKind : char { plain_song = 'p', scrambled_song = 's', unfinished_song = 'u', damaged_song = 'd' };

std::size_t find_ireal_link(std::string_view text, std::size_t from) {
  for (auto at = text.find("irealb", from); at != npos; at = text.find("irealb", at + 1)) {
    if (text.substr(at).starts_with("irealb://") || text.substr(at).starts_with("irealbook://")) return at;
  }
  return npos;
}

char take_link_character(std::string_view& link) {
  constexpr std::pair<std::string_view, char> entities[] = {
      {"&amp;", '&'}, {"&lt;", '<'}, {"&gt;", '>'}, {"&quot;", '"'}, {"&#39;", '\''}, {"&apos;", '\''}};
  unsigned code = 0;
  if (link[0] == '%' && link.size() >= 3 &&
      std::from_chars(&link[1], &link[1] + 2, code, 16).ptr == &link[1] + 2) {
    link.remove_prefix(3);
    return static_cast<char>(code);
  }
  if (link[0] == '&') {
    for (const auto& [entity, character] : entities) {
      if (take_prefix(link, entity)) return character;
    }
  }
  const char character = link[0];
  link.remove_prefix(1);
  return character;
}

/// In place, since a link may be as large as a file. Control characters become spaces.
std::string_view decode_link(std::span<char> link) {
  std::size_t size = 0;
  const auto visible = [](char c) { return is_control(c) ? ' ' : c; };
  for (std::size_t at = 0; at < link.size();) {
    if (link[at] != '%' && link[at] != '&') {
      link[size++] = visible(link[at++]);
      continue;
    }
    std::string_view rest(&link[at], link.size() - at);
    link[size++] = visible(take_link_character(rest));
    at = link.size() - rest.size();
  }
  return {link.data(), size};
}

void list_song(std::string& list, SongKind kind, std::initializer_list<std::string_view> fields) {
  list += static_cast<char>(kind);
  for (const std::string_view field : fields)
    list.append(field.substr(0, max_ireal_music_bytes + 1)).append(1, '=');
  list += listed_song_end;
}

/// Six fields a song. One left over is the playlist's name.
void list_plain_songs(std::string_view link, std::string& list) {
  while (contains(trim(link), '=') && link.find_first_not_of("= ") != npos) {
    std::array<std::string_view, 6> fields;
    for (std::string_view& field : fields) field = take_until(link, '=');
    // Some writers put the `n` before the key.
    const std::string_view key = fields[3] == "n" ? fields[4] : fields[3];
    list_song(list, fields[5].empty() ? damaged_song : plain_song, {fields[0], fields[1], key, fields[5]});
    take_while(link, [&, extra = link.starts_with("==")](char c) { return extra && c == '='; });
  }
}

/// What stands between two songs, or after the last, may be a song whose music was lost.
void list_if_damaged(std::string_view between, bool follows_song, std::string& list) {
  for (int field = 0; follows_song && field < 3; ++field) take_until(between, '=');
  take_while(between, [](char c) { return c == '='; });
  const std::string_view title = take_until(between, '=');
  if (between.find_first_not_of("= ") != npos) list_song(list, damaged_song, {title});
}

/// The place of the `=` before the marker.
std::size_t find_music_marker(std::string_view link) {
  const auto at = link.find(ireal_music_marker.substr(1), 1);
  return at == npos ? npos : at - 1;
}

/// Empty fields make `===` unreliable, so a song's fields are counted back from its music.
void list_scrambled_songs(std::string_view link, std::string& list) {
  bool follows_song = false;
  for (auto marker = find_music_marker(link); marker != npos; marker = find_music_marker(link)) {
    std::string_view before = link.substr(0, marker);
    std::array<std::string_view, 6> fields;
    for (std::size_t back = 1; back <= fields.size(); ++back) {
      const auto start = before.rfind('=');
      fields[fields.size() - back] = before.substr(start + 1);
      before = before.substr(0, start == npos ? 0 : start);
    }
    list_if_damaged(before, follows_song, list);
    link.remove_prefix(marker + ireal_music_marker.size());
    const SongKind kind = contains(link, '=') ? scrambled_song : unfinished_song;
    list_song(list, kind, {fields[0], fields[1], fields[4], take_until(link, '=')});
    follows_song = true;
  }
  list_if_damaged(link, follows_song, list);
}

std::size_t end_of_link(std::string_view text, std::size_t start) {
  const std::string_view quote = start > 1 && text.substr(start - 2, 2) == "='" ? "'>" : "\"";
  // Searching in steps keeps a long line of many links from being read once for each.
  for (std::size_t at = start; at < text.size(); at += 4096) {
    const std::string_view part = text.substr(at, 4096 + 1);
    if (const auto end = std::min(part.find(quote), part.find('\n')); end != npos) return at + end;
  }
  return text.size();
}

std::string without_abbreviations(std::string_view music) {
  std::string plain;
  while (!music.empty()) {
    if (take_prefix(music, "XyQ")) {
      plain += "   ";
    } else if (take_prefix(music, "Kcl")) {
      plain += "| x";
    } else if (take_prefix(music, "LZ")) {
      plain += " |";
    } else {
      plain += music[0];
      music.remove_prefix(1);
    }
  }
  return plain;
}

}  // namespace

bool has_ireal_link(std::string_view text) { return find_ireal_link(text, 0) != npos; }

void list_ireal_songs(std::string& text) {
  std::string list;
  list.reserve(text.size());
  std::size_t end = 0;
  for (auto start = find_ireal_link(text, 0); start != npos; start = find_ireal_link(text, end)) {
    list.append(std::count(text.data() + end, text.data() + start, '\n'), '\n');
    end = end_of_link(text, start);
    const bool plain = text[start + 6] == 'o';
    start = text.find("://", start) + 3;
    const std::string_view link = decode_link({text.data() + start, end - start});
    plain ? list_plain_songs(link, list) : list_scrambled_songs(link, list);
  }
  if (list.empty() || list.find_first_not_of('\n') == npos)
    throw Error("no song found in an irealb:// or irealbook:// link");
  text = std::move(list);
}

Excerpt cut_ireal_song(Excerpt& rest) {
  std::string_view text = rest.text;
  skip_spaces(text);
  return take_excerpt(rest, text.substr(0, text.find(listed_song_end) + 1));
}

std::string unscramble_ireal(std::string_view music) {
  std::vector<std::string_view> characters;
  characters.reserve(music.size());
  for (std::string_view rest = music; !rest.empty(); rest.remove_prefix(characters.back().size())) {
    characters.push_back(rest.substr(0, std::max<std::size_t>(utf8_length(rest), 1)));
  }
  for (std::size_t block = 0; characters.size() - block > 51; block += 50) {
    for (std::size_t index = 0; index < 24; ++index) {
      if (index < 5 || index >= 10) std::swap(characters[block + index], characters[block + 49 - index]);
    }
  }
  std::string plain;
  plain.reserve(music.size());
  for (const std::string_view character : characters) plain += character;
  return plain;
}

IrealSong unpack_ireal_song(std::string_view listed) {
  const char kind = listed[0];
  listed = listed.substr(1, listed.size() - 2);
  const auto take_field = [&] { return decode_text(trim(take_until(listed, '='))); };
  IrealSong song{take_field(), take_field(), take_field()};
  const std::string_view music = take_until(listed, '=');
  song.music =
      decode_text(without_abbreviations(kind == plain_song ? std::string(music) : unscramble_ireal(music)));
  song.is_damaged = kind == damaged_song;
  song.ends_the_link = kind == unfinished_song;
  return song;
}

}  // namespace jazzccg
