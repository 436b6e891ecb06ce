#include "music/note_name.hpp"

#include <cstdlib>

namespace jazzccg {

[[gnu::flatten]] std::string to_string(NoteName note) {
  const int sharps = sharps_of(note);
  const char sign = sharps > 0 ? '#' : 'b';
  // Strings of a constant length are far quicker to make.
  if (sharps == 0) return {letter_of(note)};
  if (std::abs(sharps) == 1) return {letter_of(note), sign};
  return letter_of(note) + std::string(std::abs(sharps), sign);
}

std::string to_string(Key key) {
  if (key.mode == Mode::unknown) return to_string(key.tonic);
  return to_string(key.tonic) + (key.mode == Mode::major ? " major" : " minor");
}

}  // namespace jazzccg
