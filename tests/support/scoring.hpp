#pragma once

#include <gmock/gmock.h>

#include "jazzccg/read.hpp"
#include "jazzccg/scores.hpp"
#include "tests/support/paths.hpp"
#include "tests/support/score_text.hpp"

namespace jazzccg::testing {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

inline Tune read_score(const std::vector<std::string>& parts, int beats = 4, int unit = 4) {
  return read_chart(score_xml(parts, beats, unit)).front();
}

struct Heard {
  explicit Heard(const Tune& score, ScoreWeights weights = ScoreWeights::learnt)
      : tune(with_chords(score, Model::builtin(), weights)),
        analysis(analyze(tune, Model::builtin(), {.method = Method::polyphonic})) {}

  std::string numerals() const {
    std::string all;
    for (const ChordAnalysis& chord : analysis.chords)
      all.append(all.empty() ? "" : " ").append(chord.numeral);
    return all;
  }

  /// Such as `D5 passing tone`.
  std::vector<std::string> non_harmonic_tones() const {
    std::vector<std::string> tones;
    for (const TaggedNote& note : analysis.notes) {
      if (note.kind == NoteKind::chord_tone) continue;
      tones.push_back(to_string(note.name) + std::to_string(note.octave) + ' ' +
                      std::string(to_string(note.kind)));
    }
    return tones;
  }

  Tune tune;
  Analysis analysis;
};

inline std::string fault_of(const auto& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

/// I ii6/5 V7 I in C major.
inline const std::vector<std::string> cadence_parts = {"C5 C5 B4 C5^", "G4 A4 G4 G4", "E4 D4 F4 E4",
                                                       "C3 F3 G3 C3"};

}  // namespace jazzccg::testing
