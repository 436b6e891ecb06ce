#include "music/score.hpp"
#include "music/timeline.hpp"
#include "tests/support/scoring.hpp"

namespace jazzccg::testing {
namespace {

/// Such as `C4@0+1`.
std::vector<std::string> listed_notes(const Tune& tune) {
  std::vector<std::string> notes;
  for (const ScoreNote& note : tune.score->notes) {
    std::ostringstream text;
    text << to_string(note.name) << note.octave() << '@' << note.onset << '+' << note.duration;
    notes.push_back(text.str());
  }
  return notes;
}

TEST(ScoreReading, KeepsSpellingChordsAndRests) {
  EXPECT_THAT(listed_notes(read_score({"Cb4+E#4:2 r B#3"})), ElementsAre("Cb4@0+2", "E#4@0+2", "B#3@3+1"));
}

TEST(ScoreReading, JoinsTiesAcrossBarsAndKeepsTheFermata) {
  const Tune tune = read_score({"r:3 C4+E4~ | C4+E4:4~ | C4+G4:4^"});
  EXPECT_THAT(listed_notes(tune), ElementsAre("C4@3+9", "E4@3+5", "G4@8+4"));
  EXPECT_TRUE(tune.score->notes[0].fermata);
  EXPECT_FALSE(tune.score->notes[1].fermata);
}

TEST(ScoreReading, TimesTupletsGraceNotesAndSecondVoices) {
  const Tune tune = read_score(
      {"<note><grace/><pitch><step>B</step><octave>4</octave></pitch></note> C5:0.333 D5:0.333 E5:0.333 F5:3 "
       "<backup><duration>48</duration></backup> "
       "<note><pitch><step>C</step><octave>3</octave></pitch><duration>48</duration><voice>2</voice></"
       "note>"});
  EXPECT_THAT(listed_notes(tune), ElementsAre("C3@0+4", "B4@0+0", "C5@0+0.333333", "D5@0.333333+0.333333",
                                              "E5@0.666667+0.333333", "F5@1+3"));
  EXPECT_NE(tune.score->notes[0].voice, tune.score->notes[2].voice);
  EXPECT_THAT(tune.warnings, IsEmpty());
}

TEST(ScoreReading, SoundsTransposingPartsAtConcertPitch) {
  const std::string tenor_saxophone =
      "<attributes><transpose><diatonic>-1</diatonic><chromatic>-2</chromatic><octave-change>-1</"
      "octave-change>"
      "</transpose></attributes> C5:2 F#5:2";
  EXPECT_THAT(listed_notes(read_score({tenor_saxophone, "C5:4"})),
              ElementsAre("Bb3@0+2", "C5@0+4", "E4@2+2"));
}

TEST(ScoreReading, TakesRepeatsAsWritten) {
  std::string xml = score_xml({"C4:4 <barline/> | D4:4"});
  xml.replace(xml.find("<barline/>"), 10, R"(<barline><repeat direction="backward"/></barline>)");
  EXPECT_THAT(listed_notes(read_chart(xml).front()), ElementsAre("C4@0+4", "D4@4+4"));
}

TEST(ScoreReading, AcceptsAPickupAndASplitBar) {
  const Tune tune = read_score({"G4 | C5:4 | C5:3 | G4 | C5:3"});
  EXPECT_THAT(tune.warnings, IsEmpty());
  EXPECT_EQ(lead_in(tune.bars, 0), 3);
  EXPECT_EQ(lead_in(tune.bars, 2), 0);
  EXPECT_EQ(lead_in(tune.bars, 3), 3);
}

TEST(ScoreReading, WarnsOfBarsThatDoNotAddUp) {
  EXPECT_THAT(read_score({"C4:4 | C4:5 | C4:2 | C4:4 | C4:4", "C3:4 | C3:5 | C3:2 | C3:3 | C3:4"}).warnings,
              ElementsAre(HasSubstr("bar 2 does not add up"), HasSubstr("bar 3 does not add up"),
                          HasSubstr("bar 4 does not add up: one part holds 3")));
}

TEST(ScoreReading, ReadsTheNotesUnderChordSymbolsOnlyOnRequest) {
  const std::string xml =
      score_xml({"<harmony><root><root-step>F</root-step></root><kind>major</kind></harmony> C4:4"});
  EXPECT_EQ(read_chart(xml).front().score, nullptr);
  EXPECT_THAT(listed_notes(read_chart(xml, {.format = "musicxml-notes"}).front()), ElementsAre("C4@0+4"));
}

TEST(BadScores, NameTheCause) {
  EXPECT_THAT(fault_of([] { read_score({"r:4 | <note><unpitched/><duration>48</duration></note>"}); }),
              HasSubstr("no pitched notes"));
  EXPECT_THAT(fault_of([] { read_score({"C4:4", "C3:4 | X4:4"}); }),
              HasSubstr("part 2, bar 2: the step \"X\""));
  EXPECT_THAT(fault_of([] { read_chart(score_xml(cadence_parts).substr(0, 500)); }), HasSubstr("cut short"));
}

TEST(BadScores, NotesTooShortToHearCountAsNone) {
  EXPECT_THAT(
      fault_of([] { read_score({"<attributes><divisions>1000000000000</divisions></attributes> C4"}); }),
      HasSubstr("no pitched notes"));
}

TEST(BadScores, PastTheNoteLimitAreRefusedBeforeTheyAreParsed) {
  std::string xml = "<score-partwise>";
  for (int note = 0; note <= 500'000; ++note) xml += "<pitch/>";
  EXPECT_THAT(fault_of([&] { read_chart(xml); }), HasSubstr("limit of 500,000 notes"));
}

}  // namespace
}  // namespace jazzccg::testing
