#include "tests/analysis/charts.hpp"

#include <fmt/format.h>

#include "jazzccg/model.hpp"
#include "jazzccg/read.hpp"
#include "music/modality.hpp"

namespace jazzccg::testing {

Tune moved_by_fifths(Tune tune, int fifths) {
  for (Chord& chord : tune.chords) {
    if (chord.root) chord.root->fifths += fifths;
    if (chord.bass) chord.bass->fifths += fifths;
  }
  return tune;
}

Analysis analysis_of(const Tune& tune, const AnalysisOptions& options) {
  return analyze(tune, Model::builtin(), options);
}

Tune InTwelveKeys::chart(std::string_view text) const {
  return moved_by_fifths(read_chart(std::string(text)).at(0), GetParam());
}

Analysis InTwelveKeys::read(std::string_view text, AnalysisOptions options) const {
  if (options.home_key) options.home_key->tonic.fifths += GetParam();
  Analysis analysis = analysis_of(chart(text), options);
  const Tune written = read_chart(std::string(text)).at(0);
  const auto restore = [&](Key& key) {
    key.tonic.fifths -= GetParam();
    // A key that had too many accidentals in the transposed chart was respelled there.
    for (const Chord& chord : written.chords) {
      if (!chord.root || chord.root->pitch_class() != tonic_of(key)) continue;
      if (writable({{chord.root->fifths + GetParam()}, key.mode}).tonic.fifths ==
          key.tonic.fifths + GetParam())
        key.tonic = *chord.root;
    }
    key = writable(key);
  };
  restore(analysis.home_key);
  for (Segment& segment : analysis.segments) restore(segment.key);
  for (Pattern& pattern : analysis.patterns) {
    if (pattern.key) restore(*pattern.key);
  }
  for (ChordAnalysis& chord : analysis.chords) {
    restore(chord.key);
    if (chord.pivot) restore(chord.pivot->key);
  }
  return analysis;
}

std::string numerals(const Analysis& analysis) {
  std::vector<std::string> all;
  all.reserve(analysis.chords.size());
  for (const ChordAnalysis& chord : analysis.chords)
    all.push_back(chord.numeral.empty() ? "-" : chord.numeral);
  return fmt::format("{}", fmt::join(all, " "));
}

std::string functions(const Analysis& analysis) {
  std::string letters;
  for (const ChordAnalysis& chord : analysis.chords)
    letters += chord.function ? letter_of(*chord.function) : '-';
  return letters;
}

std::string segments(const Analysis& analysis) {
  std::vector<std::string> all;
  all.reserve(analysis.segments.size());
  for (const Segment& segment : analysis.segments) {
    all.push_back(fmt::format("{} {}-{}", to_string(segment.key), segment.first, segment.last));
  }
  return fmt::format("{}", fmt::join(all, ", "));
}

std::vector<std::string> patterns(const Analysis& analysis) {
  std::vector<std::string> all;
  all.reserve(analysis.patterns.size());
  for (const Pattern& pattern : analysis.patterns) {
    all.push_back(fmt::format("{} {}-{}", pattern.name, pattern.first, pattern.last));
  }
  return all;
}

}  // namespace jazzccg::testing
