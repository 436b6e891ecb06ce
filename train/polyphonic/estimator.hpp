// Learns the weights of the polyphonic graph from analysed scores.
#pragma once

#include "analysis/polyphonic/inversions.hpp"
#include "jazzccg/scores.hpp"

namespace jazzccg::polyphonic {

/// A table may round the offset of a tuplet by this many quarter notes.
inline constexpr double offset_slack = 0.01;

/// A graph, and the analyst's path through it.
struct Lesson {
  std::vector<Layer> layers;
  std::vector<KeyedChord> gold;
  std::vector<float> stakes;  ///< A song has many windows to a chord, and a mistake in the first costs most.
  std::vector<BassChoice> bass_choices;
  std::vector<ChordMember> gold_basses;
};

/// The score itself, and for some in part-writing a thinner arrangement of it. `number` counts the scores.
std::vector<Lesson> lessons_of(const AnalysedScore& score, std::size_t number);

/// The same lessons give the same weights, rounded as in a model file.
std::vector<float> estimate_weights(std::vector<const Lesson*> lessons);

}  // namespace jazzccg::polyphonic
