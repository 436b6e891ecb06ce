#include "eval/calibration.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace jazzccg {

std::optional<double> calibrate(std::span<const Guess> guesses, std::vector<CalibrationBin>& filled) {
  if (guesses.empty()) return std::nullopt;
  constexpr int bin_count = 10;
  std::array<CalibrationBin, bin_count> bins;
  for (const Guess& guess : guesses) {
    CalibrationBin& bin = bins[std::clamp(static_cast<int>(guess.confidence * bin_count), 0, bin_count - 1)];
    ++bin.chords;
    bin.confidence += 100 * guess.confidence;
    if (guess.is_right) bin.accuracy += 100;
  }
  double gap = 0;
  for (int index = 0; index < bin_count; ++index) {
    const CalibrationBin& sums = bins[index];
    if (sums.chords == 0) continue;
    gap += std::abs(sums.confidence - sums.accuracy) / static_cast<double>(guesses.size());
    filled.push_back({index / double{bin_count}, (index + 1) / double{bin_count}, sums.chords,
                      sums.confidence / sums.chords, sums.accuracy / sums.chords});
  }
  return gap;
}

}  // namespace jazzccg
