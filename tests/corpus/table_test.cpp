#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

TEST(Table, ReadsTheSameHoweverItIsLaidOut) {
  for (const std::string table :
       {"chord,beats\nC,4\nAm,1.5\nG,2.5",
        "My song;;\n;;\nBeats;CHORD;Note\n4;C;\"two\nlines\"\n1,5;Am\n\n2,5;G",
        "Chord\tDuration\nC:maj\t4\nA:min\t3/2\nG\t2.5",
        "| Bar | Beat | Chord |\n|---|---|---|\n| 1 | 1 | Do |\n| 2 | 1 | Lam |\n| 2 | 2.5 | Sol |",
        "chord bars\nC 1\nAm 0.375\nG 0.625",
        "sep=,\n\"bar\",\"chord\",\"beats\"\n1,C,4\n2,Am,\"1,5\"\n2,G,2.5"}) {
    EXPECT_EQ(changes_of(table), "C:4 Am:1.5 G:2.5") << table;
  }
  EXPECT_EQ(changes_of("bar,chord\n1,C\n3,Dm\n,G\n4,F C\n5,"), "C:8 Dm:2 G:2 F:2 C:6");
}

TEST(Table, AColumnOfNumbersIsNoFingering) {
  for (const char* table : {"chord,year\nC,2004\nG7,2004", "chord\tyear\nC\t1959\nG7\t1959"})
    EXPECT_EQ(symbols_of(tune_of(table)), "C G7");
}

TEST(Table, AFaultNamesItsLine) {
  EXPECT_THAT(error_of("C,4\nAm,2"), HasSubstr("give it a header"));
  EXPECT_THAT(error_of("chord,beats\nC,4\nQ,4"), HasSubstr("line 3: unknown chord symbol"));
  EXPECT_THAT(error_of("chord,beats\nC,four"), HasSubstr("line 2: \"four\""));
  EXPECT_THAT(error_of("chord,beats\nC,n/a"), HasSubstr("is no number"));
  EXPECT_THAT(error_of("chord,beats\nC,1e14"), HasSubstr("over the limit"));
  EXPECT_THAT(error_of("song,chord,beats\nOne,C,4\nTwo,F,4"), HasSubstr("second tune"));
}

}  // namespace
}  // namespace jazzccg::testing
