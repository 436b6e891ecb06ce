#pragma once

#include <vector>

#include "corpus/formats/musicxml/measure_walk.hpp"

namespace jazzccg {

/// Gathers the melody of a lead sheet: the highest notes of the first voice of its chords' part.
class MelodyReader {
 public:
  void read(const TimedElement& element, const PartAttributes& attributes, int measure);
  /// The notes in the order of the tune's played bars.
  std::vector<MelodyNote> played(const Tune& tune) const;

 private:
  struct Note : MelodyNote {
    int height = 0;
    bool is_tied_back = false;
  };
  std::vector<std::vector<Note>> measures_;
  std::optional<std::string_view> voice_;
};

}  // namespace jazzccg
