// Learns the weights of the pop style from songs with chord symbols.
#pragma once

#include "analysis/polyphonic/pop/path.hpp"
#include "jazzccg/scores.hpp"

namespace jazzccg::polyphonic::pop {

struct Lesson {
  std::vector<BeatLayer> layers;
  std::vector<Label> labels;  ///< For each beat.
  std::vector<Node> gold;
};

Lesson lesson_of(const AnalysedScore& song);
std::vector<float> estimate_weights(std::vector<const Lesson*> lessons);

}  // namespace jazzccg::polyphonic::pop
