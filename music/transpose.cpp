#include "music/transpose.hpp"

#include <algorithm>
#include <cmath>

#include "jazzccg/pins.hpp"
#include "jazzccg/write.hpp"
#include "music/chords/notations.hpp"
#include "music/note_name.hpp"
#include "music/score.hpp"
#include "music/validate.hpp"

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

/// How well a chord suits a signature's major key or its relative minor.
int fit_in_signature(const Chord& chord, int signature) {
  const int degree = chord.root->fifths - signature;
  if (chord.quality.third != Third::minor) return std::abs(degree) <= 1 || degree == 4 ? 4 : 0;
  if (chord.quality.fifth == Fifth::flat) return degree == 5 || degree == 8 ? 4 : 0;
  return degree >= 2 && degree <= 4 ? 4 : 0;
}

bool is_tonic_in_signature(const Chord& chord, int signature) {
  if (!chord.root) return false;
  if (chord.quality.third == Third::minor) return chord.root->fifths == signature + 3;
  return chord.root->fifths == signature && chord.quality.seventh != Seventh::minor;
}

/// The signature near `rough` that suits most chords. A tonic at either end counts extra.
int best_signature_near(int rough, const std::vector<Chord>& chords) {
  if (chords.empty()) return rough;
  int best = rough;
  int best_fit = 0;
  for (const int step : {0, -1, 1, -2, 2, -3, 3}) {
    const int signature = rough + step;
    int fit = (is_tonic_in_signature(chords.front(), signature) ? 3 : 0) +
              (is_tonic_in_signature(chords.back(), signature) ? 2 : 0);
    for (const Chord& chord : chords) fit += chord.root ? fit_in_signature(chord, signature) : 0;
    if (fit <= best_fit) continue;
    best = signature;
    best_fit = fit;
  }
  return best;
}

bool has_one_accidental_at_most(NoteName note) {
  return note.fifths >= note_from_letter('F', -1).fifths && note.fifths <= note_from_letter('B', 1).fifths;
}

/// Whether `note` is a third, fifth or seventh of `root`.
bool is_chord_tone(NoteName note, NoteName root) {
  const std::initializer_list<Degree> tones = {{3}, {3, -1}, {5}, {7, -1}, {7}};
  return std::any_of(tones.begin(), tones.end(), [&](Degree tone) { return tone.above(root) == note; });
}

Tune moved_tune(Tune tune, Transposition move) {
  if (move.fifths == 0) return tune;
  for (Chord& chord : tune.chords) chord = move(std::move(chord));
  if (tune.key) tune.key = move(*tune.key);
  if (tune.home_key) tune.home_key = move(*tune.home_key);
  for (std::optional<Key>& label : tune.chord_keys) {
    if (label) label = move(*label);
  }
  for (MelodyNote& note : tune.melody) note.name = move(note.name);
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
  const NoteName exact{chord.root->fifths + fifths};
  const bool on_leading_note = chord.quality.third == Third::minor && chord.quality.fifth == Fifth::flat &&
                               exact.fifths == new_signature + 8;
  const NoteName root = on_leading_note && has_one_accidental_at_most(exact) ? exact : (*this)(*chord.root);
  if (chord.bass) {
    // The bass keeps its interval to the root, also where the root is respelled.
    const NoteName bass{root.fifths + chord.bass->fifths - chord.root->fifths};
    chord.bass = is_chord_tone(bass, root) && has_one_accidental_at_most(bass)
                     ? bass
                     : Transposition{0, new_signature}(bass);
  }
  chord.root = root;
  chord.symbol = join_symbol({root, suffix, chord.bass});
  return chord;
}

Tune transposed(const Tune& tune, int semitones) {
  validate(tune);
  // The roots decide unless they bear out the stated key, which is often left at C by mistake.
  const int heard = signature_from_roots(tune);
  const bool key_holds = tune.key && std::abs(signature_of(*tune.key) - heard) <= 3;
  const int signature = key_holds ? signature_of(*tune.key) : best_signature_near(heard, tune.chords);
  Tune moved = moved_tune(tune, Transposition::by_semitones(semitones, signature));
  if (tune.key) moved.key = Transposition::by_semitones(semitones, signature_of(*tune.key))(*tune.key);
  return moved;
}

Pin transposed(Pin pin, int semitones) {
  if (pin.key)
    pin.key->key = Transposition::by_semitones(semitones, signature_of(pin.key->key))(pin.key->key);
  return pin;
}

Tune transposed(const Tune& tune, Key key) {
  validate(tune);
  if (!tune.key) {
    throw Error("the tune states no key to move from; give the transposition in semitones")
        .within({tune.origin.file, tune.origin.line, 0, tune.title});
  }
  if (key.mode == Mode::unknown) key.mode = tune.key->mode;
  return moved_tune(tune, {signature_of(key) - signature_of(*tune.key), signature_of(key)});
}

}  // namespace jazzccg
