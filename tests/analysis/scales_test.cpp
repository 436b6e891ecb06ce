#include "music/scales.hpp"

#include <gtest/gtest.h>

#include <string>

#include "jazzccg/model.hpp"
#include "jazzccg/read.hpp"
#include "tests/support/paths.hpp"

namespace jazzccg::testing {
namespace {

Scale scale_in(const std::string& chart, int chord) {
  return analyze(read_chart(chart).front(), Model::builtin()).chords.at(chord).scale.value();
}

TEST(ChordScales, FollowFromKeyRoleAndTensions) {
  const std::string chart = "Cmaj7 | E7 | Am7 | A7 | Dm7 | Db7 | Cmaj7 | Cmaj7";
  EXPECT_EQ(to_string(scale_in(chart, 1)), "E mixolydian b9 b13");
  EXPECT_EQ(to_string(scale_in(chart, 3)), "A mixolydian b13");
  EXPECT_EQ(to_string(scale_in(chart, 5)), "Db lydian dominant");
  EXPECT_EQ(to_string(scale_in(chart, 3).notes[2]), "C#");
  EXPECT_EQ(to_string(scale_in("Cmaj7 | Em7 A7 | Dm7 G7 | C6", 1)), "E phrygian");
  EXPECT_EQ(to_string(scale_in("Ebmaj7 | Ebmaj7 | Abm7 | Db7 | Ebmaj7 | Ebmaj7", 3)), "Db lydian dominant");
  EXPECT_EQ(to_string(scale_in("Dm7b5 | G7alt | Cm6 | Cm6", 1)), "G altered");
  EXPECT_EQ(to_string(scale_in("C6 | C#dim7 | Dm7 | G7 | C6", 1)), "C# whole-half diminished");
}

TEST(ChordScales, HoldEveryToneOfEveryTreebankChord) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const Tune& tune : read_tunes(shared_path("data/jht/treebank.json"))) {
    const Analysis analysis = analyze(tune, Model::builtin());
    for (std::size_t i = 0; i < tune.chords.size(); ++i) {
      const Chord& chord = tune.chords[i];
      if (!chord.root) continue;
      const Scale scale = analysis.chords[i].scale.value();
      IntervalSet held = 0;
      for (int note = 0; note < scale.size; ++note)
        held |= set_of({scale.notes[note].pitch_class() - chord.root->pitch_class()});
      ASSERT_EQ(intervals_of(chord.quality) & ~held, 0) << tune.title << ' ' << chord.symbol;
    }
  }
}

}  // namespace
}  // namespace jazzccg::testing
