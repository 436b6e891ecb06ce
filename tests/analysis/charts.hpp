#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <vector>

#include "jazzccg/analysis.hpp"

namespace jazzccg::testing {

/// The tune `fifths` fifths higher, spelled accordingly.
Tune moved_by_fifths(Tune tune, int fifths);

Analysis analysis_of(const Tune& tune, const AnalysisOptions& options);

/// Runs each test in twelve keys. Tests name chords and keys as they are before transposing.
class InTwelveKeys : public ::testing::TestWithParam<int> {
 protected:
  Tune chart(std::string_view text) const;
  Analysis read(std::string_view text, AnalysisOptions options) const;
};

inline auto twelve_keys() { return ::testing::Range(-5, 7); }

/// Short forms to compare: `IIm7 V7 I`, `SDT`, and `C major 0-3, A minor 4-7`.
std::string numerals(const Analysis& analysis);
std::string functions(const Analysis& analysis);
std::string segments(const Analysis& analysis);
/// Each as `name first-last`.
std::vector<std::string> patterns(const Analysis& analysis);

}  // namespace jazzccg::testing
