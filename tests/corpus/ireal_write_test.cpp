#include <gtest/gtest.h>

#include "jazzccg/read.hpp"
#include "jazzccg/write.hpp"

namespace jazzccg::testing {
namespace {

TEST(IrealWriter, ALinkReadsBackAsTheSameChords) {
  for (const char* chart :
       {"Cmaj7 | F#m7b5 B7alt | Em9 . . A7b9/C# | N.C. | Dm6 G7sus4 Abdim7 Bb13 | C7add13 | C69",
        "3/4 C | F . G7 | Am Dm G7 | C G7 . | C"}) {
    const Tune tune = read_chart(chart).front();
    const Tune read = read_chart(to_ireal(tune)).front();
    ASSERT_EQ(read.chords.size(), tune.chords.size());
    for (std::size_t i = 0; i < tune.chords.size(); ++i) {
      Chord chord = read.chords[i];
      chord.symbol = tune.chords[i].symbol;
      EXPECT_EQ(chord, tune.chords[i]) << chord.symbol;
    }
  }
}

TEST(IrealWriter, SignsInATitleDoNotBreakTheLink) {
  Tune tune = read_chart("C | G7").front();
  tune.title = "100%41 = \"all\"";
  EXPECT_EQ(read_chart(to_ireal(tune)).front().title, "100%41 ＝ \"all\"");
}

}  // namespace
}  // namespace jazzccg::testing
