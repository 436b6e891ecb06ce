#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "models/sentence.hpp"

namespace jazzccg {

/// A pitch against which the tonic of a word's cadence is measured. `row` says what the pitch is.
struct Landmark {
  std::uint16_t row = 0;
  Interval up_to_word;  ///< From the landmark to the word's played root.
};

/// What is observed around one word. Nothing here depends on absolute pitch. Model files hold weights by
/// row, so a change to these features needs a table of another name.
struct WordFeatures {
  static constexpr int max_contexts = 32;
  static constexpr int max_landmarks = 12;

  std::array<std::uint16_t, max_contexts> contexts;  ///< Rows that score each entry.
  std::array<Landmark, max_landmarks> landmarks;
  std::uint8_t context_count;
  std::uint8_t landmark_count;
  std::uint8_t onset_table;
  float doubt_of_tonic;  ///< The cost of reading it as a tonic, where cadences may break off.
};

inline constexpr int onset_table_count = 2;
int context_row_count();
int landmark_row_count();

std::vector<WordFeatures> extract_features(const Sentence& sentence);

}  // namespace jazzccg
