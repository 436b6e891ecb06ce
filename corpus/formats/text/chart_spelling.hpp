#pragma once

#include <string>
#include <string_view>

#include "music/chords/spelling.hpp"

namespace jazzccg {

struct ChartSpelling : Spelling {
  std::string guess;  ///< A warning, if the chart could be read in another way.

  /// Lets numerals count from this key. Gives a warning if it is not clear how they do.
  std::string count_from(Key stated);
};

/// The spelling that makes most sense of a whole chart.
ChartSpelling spelling_of(std::string_view chart);
Error numerals_without_key();

}  // namespace jazzccg
