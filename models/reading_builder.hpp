#pragma once

#include <span>
#include <vector>

#include "engine/grammar/derivation.hpp"
#include "jazzccg/tune.hpp"
#include "models/hmm_path/hmm_path.hpp"

namespace jazzccg {

/// Joins grammatical stretches and baseline labels, from left to right, into the Reading of a tune.
class ReadingBuilder {
 public:
  ReadingBuilder(const Lexicon& lexicon, const Tune& tune, std::span<const Word> words, bool with_derivation);

  /// Replays the states of the next words through the combinators.
  void add_states(std::span<const State> states);
  /// Gives the words up to `end` their points from the labels of the whole tune.
  void add_labels(std::span<const HmmPath::Label> labels, int end);

  /// Gives a word that was added its confidence, and names the entry that came second.
  void set_confidence(int word, double confidence, double root_confidence, std::optional<EntryId> second,
                      double second_confidence);

  Reading finish(std::optional<double> log_probability);

 private:
  void add_derivation(const Derivation& derivation);
  void add_logical_form(const std::string& list);
  ChordReading& reading_of(int word) { return reading_.chords[chords_[word]]; }
  NoteName spell(PitchClass pitch, int word, NoteName tonic) const;

  const Lexicon& lexicon_;
  const Tune& tune_;
  std::span<const Word> words_;
  bool with_derivation_;
  std::vector<int> chords_;
  NoteName centre_;  ///< The middle of the tune's roots on the line of fifths.
  int done_ = 0;
  Reading reading_;
};

}  // namespace jazzccg
