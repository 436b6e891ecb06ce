// Says what each line of a typed chart or song sheet is, from the whole of it.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/text/scan.hpp"
#include "music/chords/spelling.hpp"

namespace jazzccg {

struct SheetLine {
  enum class Kind : std::uint8_t {
    header,
    music,        ///< Chords and signs, perhaps after a label.
    mixed,        ///< Meant as music, but with words that are not.
    words,        ///< Lyrics, a title or a remark.
    passed_over,  ///< Tablature and the like.
  };

  Lines place;
  Kind kind = Kind::words;
  std::string_view label;
  std::string_view music;
  std::string_view doubt;  ///< For a warning, after the line's text, if it could be something else.
  int chords = 0;
  bool under_chords = false;
};

struct Sheet {
  std::vector<SheetLine> lines;
  bool has_lyrics = false;  ///< Or tablature. Then a line of chords is no bar, and stray words are no errors.
  bool timed = false;
  bool too_large = false;  ///< The lines stop at the limit.
};

Sheet sheet_of(Excerpt text, const Spelling& spelling);
Error sheet_too_large();

}  // namespace jazzccg
