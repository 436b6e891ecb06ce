#include "analysis/segmentation/turnarounds.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/spelling.hpp"

namespace jazzccg::analysis::segmentation {
namespace {

struct Turnaround {
  std::vector<KeyChord> chords;
  std::vector<Mode> modes;
};

/// Choi's library is not printed, apart from the first two here.
const std::vector<Turnaround>& turnaround_library() {
  using enum Mode;
  static const std::vector<Turnaround> library = {
      {degrees("IIIm7 bIIIm7 IIm7 bII7"), {major, minor}},
      {degrees("IMaj7 VIm7 IIm7 V7"), {major}},
      {degrees("IMaj7 VI7 IIm7 V7"), {major}},
      {degrees("IMaj7 VI7 II7 V7"), {major}},
      {degrees("IMaj7 #Idim7 IIm7 V7"), {major}},
      {degrees("IMaj7 bIIIdim7 IIm7 V7"), {major}},
      {degrees("IMaj7 bIII7 bVIMaj7 bII7"), {major}},
      {degrees("IMaj7 bIIIMaj7 bVIMaj7 bIIMaj7"), {major}},
      {degrees("I7 VI7 IIm7 V7"), {major}},
      {degrees("IIIm7 VI7 IIm7 V7"), {major}},
      {degrees("IIIm7 bIII7 IIm7 bII7"), {major}},
      {degrees("Im7 VIm7b5 IIm7b5 V7"), {minor}},
      {degrees("Im7 bIII7 bVI7 V7"), {minor}},
  };
  return library;
}

bool fills_end_of_group(Harmonies chords) {
  if (!chords.front().place) return true;
  double bars = 0;
  for (const Harmony& chord : chords) bars += chord.bars;
  return std::abs(*chords.front().place - 2) < 1e-6 && bars < 2 + 1e-6;
}

}  // namespace

std::vector<Key> turnaround_keys(Harmonies harmonies, int first) {
  if (first + turnaround_length > count(harmonies)) return {};
  const Harmonies chords = harmonies.subspan(first, turnaround_length);
  if (!fills_end_of_group(chords)) return {};
  std::vector<Key> keys;
  for (const Turnaround& turnaround : turnaround_library()) {
    const PitchClass tonic = chords[0].root - turnaround.chords[0].degree;
    const auto matches = [&](KeyChord degree, const Harmony& chord) {
      return degree.matches(chord, key_on(tonic, Mode::major));
    };
    if (!std::equal(turnaround.chords.begin(), turnaround.chords.end(), chords.begin(), chords.end(),
                    matches))
      continue;
    for (const Mode mode : turnaround.modes) keys.push_back(key_on(tonic, mode));
  }
  return keys;
}

}  // namespace jazzccg::analysis::segmentation
