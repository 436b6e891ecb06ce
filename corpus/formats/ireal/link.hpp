// The `irealb://` and `irealbook://` links that hold iReal Pro's songs and playlists.
#pragma once

#include <string>
#include <string_view>

#include "base/text/scan.hpp"

namespace jazzccg {

inline constexpr std::size_t max_ireal_music_bytes = std::size_t{1} << 20;

struct IrealSong {
  std::string title;
  std::string composer;
  std::string key;
  std::string music;           ///< Unscrambled, and cut off just past its size limit.
  bool is_damaged = false;     ///< There is no music field.
  bool ends_the_link = false;  ///< The fields after the music are missing.
};

bool has_ireal_link(std::string_view text);

/// Replaces a page by the songs of its links, in a form that only the two functions below read.
void list_ireal_songs(std::string& text);
Excerpt cut_ireal_song(Excerpt& rest);
IrealSong unpack_ireal_song(std::string_view listed);

/// Undoes the exchange of characters in blocks of fifty. It is its own inverse.
std::string unscramble_ireal(std::string_view music);

}  // namespace jazzccg
