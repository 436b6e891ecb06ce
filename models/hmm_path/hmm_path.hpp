#pragma once

#include <span>
#include <vector>

#include "engine/grammar/path.hpp"
#include "models/model_data.hpp"

namespace jazzccg {

/// The paper's baseline: a hidden Markov model that gives each chord a point (its equations 3 and 4).
class HmmPath {
 public:
  /// log P(function | function before); the last row stands for the start.
  static constexpr const char* functions_table = "hmmpath.functions";
  /// For each function and interval, the likeliest step that spans it: log P(step | function), x and y.
  /// No other step can be on a best path.
  static constexpr const char* steps_table = "hmmpath.steps";
  /// log P(shift, chord group | function).
  static constexpr const char* emissions_table = "hmmpath.emissions";

  struct Label {
    PitchClass root;
    Function function = Function::tonic;
    Step step;  ///< From the label before.
  };
  struct Labels {
    std::vector<Label> of_words;
    double log_probability = 0;
  };

  explicit HmmPath(const ModelData& data);

  Labels decode(std::span<const Word> words) const;

 private:
  std::span<const float> functions_;
  std::span<const float> steps_;
  std::span<const float> emissions_;
};

}  // namespace jazzccg
