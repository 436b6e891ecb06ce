#pragma once

#include <rapidcheck.h>

#include "jazzccg/read.hpp"

namespace jazzccg::testing {

/// Inside a property: a tune of any chords and no-chords, with or without bar lines, rich in falling fifths.
inline Tune random_tune(int most_chords) {
  const auto pick = [](int end) { return *rc::gen::resize(100, rc::gen::inRange(0, end)); };
  const std::vector<std::string> suffixes = {"7",   "7",    "7",    "m7",    "m7",   "maj7",  "maj7",
                                             "",    "m",    "6",    "m6",    "m7b5", "dim7",  "dim",
                                             "aug", "sus4", "7sus", "mMaj7", "5",    "maj7#5"};
  const bool timed = pick(4) > 0;
  std::string text = timed ? "| " : "";
  int fifths = 0;
  for (int left = 1 + pick(most_chords); left > 0; --left) {
    fifths = pick(2) == 0 && fifths > -6 ? fifths - 1 : pick(13) - 6;
    text += pick(16) == 0 ? "N.C."
                          : to_string(NoteName{fifths}) + suffixes[pick(static_cast<int>(suffixes.size()))];
    text += timed && (left % 4 == 1 || pick(2) == 0) ? " | " : " ";
  }
  RC_LOG() << text;
  return read_chart(text + (text.find_first_of("ABDEFG") == std::string::npos ? " C" : "")).at(0);
}

}  // namespace jazzccg::testing
