#pragma once

#include <string>
#include <vector>

#include "jazzccg/tune.hpp"

namespace jazzccg {

/// One line of JSON, with its line end. A treebank's annotation is kept.
std::string to_jsonl(const Tune& tune);

/// A typed chart, with repeats played out, that reads back with the same chords, times and sections.
std::string to_chart_text(const Tune& tune);

/// A MusicXML score of chord symbols, with repeats played out.
std::string to_musicxml(const Tune& tune);

/// The tune moved up or down, and spelled for the key with the fewest accidentals.
Tune transposed(const Tune& tune, int semitones);

/// The tune moved from its stated key to `key`; throws if it states none. A key of unknown mode names the
/// new tonic, and a key of the other mode the new signature.
Tune transposed(const Tune& tune, Key key);

/// One line: a link that iReal Pro imports, with repeats played out. A chord off its grid moves to the
/// nearest cell, and a short bar is filled. Throws Error for a metre that it cannot write.
std::string to_ireal(const Tune& tune);

class Model;

struct IRealLink {
  std::string line;
  std::string warning;  ///< Empty unless a chord has moved.
};

/// As `to_ireal`, with the key that the model finds if the tune states none.
IRealLink to_ireal_link(Tune tune, const Model& model);

/// The notes that a chord's symbol names, tensions too, by degree from the root. Empty for no-chord.
std::vector<NoteName> notes_of(const Chord& chord);

}  // namespace jazzccg
