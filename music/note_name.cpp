#include "music/note_name.hpp"

#include <cstdlib>

namespace jazzccg {

std::string to_string(NoteName note) {
  const int sharps = sharps_of(note);
  std::string name(1, letter_of(note));
  return name.append(static_cast<std::size_t>(std::abs(sharps)), sharps > 0 ? '#' : 'b');
}

std::string to_string(Key key) {
  if (key.mode == Mode::unknown) return to_string(key.tonic);
  return to_string(key.tonic) + (key.mode == Mode::major ? " major" : " minor");
}

}  // namespace jazzccg
