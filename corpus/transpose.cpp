#include "corpus/transpose.hpp"

#include <algorithm>
#include <cmath>

#include "corpus/notations.hpp"
#include "corpus/score.hpp"
#include "jazzccg/write.hpp"
#include "lexicon/note_name.hpp"

namespace jazzccg {
namespace {

/// The roots of a key lie about one and a half fifths above its signature, and its notes two.
int signature_from_roots(const Tune& tune) {
  double sum = 0;
  int count = 0;
  for (const Chord& chord : tune.chords) {
    if (!chord.root) continue;
    sum += chord.root->fifths - (chord.quality.third == Third::minor ? 2.5 : 0.5);
    ++count;
  }
  if (count == 0 && tune.score) {
    for (const ScoreNote& note : tune.score->notes) sum += note.name.fifths - 2;
    count = static_cast<int>(tune.score->notes.size());
  }
  return count == 0 ? 0 : static_cast<int>(std::lround(sum / count));
}

Tune moved_tune(Tune tune, Transposition move) {
  if (move.fifths == 0) return tune;
  for (Chord& chord : tune.chords) chord = move(std::move(chord));
  if (tune.key) tune.key = move(*tune.key);
  if (tune.score) tune.score = std::make_shared<Score>(transposed_notes(*tune.score, move.fifths));
  return tune;
}

}  // namespace

Transposition Transposition::by_semitones(int semitones, int signature) {
  if (semitones % 12 == 0) return {0, signature};
  const int reached = spell_near(NoteName{signature}.pitch_class() + Interval(semitones % 12), {}).fifths;
  return {reached - signature, reached};
}

NoteName Transposition::operator()(NoteName note) const {
  // Cb, Fb, E#, B# and double accidentals stay only where they belong to the new key's scale.
  const int lowest = std::min(new_signature - 1, note_from_letter('G', -1).fifths);
  const int highest = std::max(new_signature + 5, note_from_letter('A', 1).fifths);
  NoteName moved{note.fifths + fifths};
  while (moved.fifths < lowest) moved.fifths += 12;
  while (moved.fifths > highest) moved.fifths -= 12;
  return moved;
}

Chord Transposition::operator()(Chord chord) const {
  if (!chord.root || fifths == 0) return chord;
  const std::string suffix = typed_suffix(chord);
  const NoteName root = (*this)(*chord.root);
  // The bass keeps its interval to the root, also where the root is respelled.
  if (chord.bass) chord.bass = Transposition{root.fifths - chord.root->fifths, new_signature}(*chord.bass);
  chord.root = root;
  chord.symbol = join_symbol({root, suffix, chord.bass});
  return chord;
}

Tune transposed(const Tune& tune, int semitones) {
  // The roots decide unless they bear out the stated key, which is often left at C by mistake.
  const int heard = signature_from_roots(tune);
  const bool key_holds = tune.key && std::abs(signature_of(*tune.key) - heard) <= 3;
  Tune moved =
      moved_tune(tune, Transposition::by_semitones(semitones, key_holds ? signature_of(*tune.key) : heard));
  if (tune.key) moved.key = Transposition::by_semitones(semitones, signature_of(*tune.key))(*tune.key);
  return moved;
}

Tune transposed(const Tune& tune, Key key) {
  if (!tune.key) {
    throw Error("the tune states no key to move from; give the transposition in semitones")
        .within({tune.origin.file, tune.origin.line, 0, tune.title});
  }
  if (key.mode == Mode::unknown) key.mode = tune.key->mode;
  return moved_tune(tune, {signature_of(key) - signature_of(*tune.key), signature_of(key)});
}

}  // namespace jazzccg
