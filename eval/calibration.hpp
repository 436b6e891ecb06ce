#pragma once

#include <span>

#include "jazzccg/evaluate.hpp"

namespace jazzccg {

/// An answer, with the probability that its system gave it.
struct Guess {
  double confidence = 0;
  bool is_right = false;
};

/// Fills the bins that have a guess, and gives the mean gap between confidence and accuracy.
std::optional<double> calibrate(std::span<const Guess> guesses, std::vector<CalibrationBin>& filled);

}  // namespace jazzccg
