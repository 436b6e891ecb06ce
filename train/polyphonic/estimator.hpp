// Learns the weights of the polyphonic graph from analysed scores.
#pragma once

#include "analysis/polyphonic/features.hpp"
#include "jazzccg/scores.hpp"

namespace jazzccg::polyphonic {

/// A table may round the offset of a tuplet by this many quarter notes.
inline constexpr double offset_slack = 0.01;

/// A graph, and the analyst's path through it.
struct Lesson {
  std::vector<Layer> layers;
  std::vector<KeyedChord> gold;
};

/// The score itself, and for some scores a thinner arrangement of it. `number` counts the scores.
std::vector<Lesson> lessons_of(const AnalysedScore& score, std::size_t number);

/// The same lessons give the same weights, rounded as in a model file.
std::vector<float> estimate_weights(std::vector<const Lesson*> lessons);

}  // namespace jazzccg::polyphonic
