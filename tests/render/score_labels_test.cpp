#include <regex>

#include "jazzccg/analysis_views.hpp"
#include "tests/support/scoring.hpp"

namespace jazzccg::testing {
namespace {

std::string written_back(const std::string& xml) {
  const Heard heard(read_chart(xml).front());
  return to_annotated_musicxml(heard.tune, heard.analysis);
}

TEST(WriteBack, AddsLabelsToTheLowestPartAndLosesNothing) {
  std::string xml = score_xml(cadence_parts);
  xml.insert(xml.find("<part>"),
             "<!-- kept --><?kept too?>\n <credit><credit-words>a &amp; b&#233;</credit-words></credit>");
  xml.insert(xml.find("<score-"), "<!DOCTYPE score-partwise>\n");
  const std::string written = written_back(xml);
  EXPECT_EQ(std::regex_replace(written, std::regex("<direction .*?</direction>"), ""), xml);
  EXPECT_GT(written.find("<direction "), written.rfind("<part>"));
  EXPECT_THAT(written, HasSubstr("<words>C: I</words>"));
  EXPECT_THAT(
      written,
      HasSubstr("<words>ii6/5</words></direction-type><staff>1</staff></direction><note><pitch><step>F"));
  EXPECT_EQ(Heard(read_chart(written).front()).numerals(), "I ii6/5 V7 I");
}

TEST(WriteBack, PlacesALabelWithinALongNoteOfTheLowestStaff) {
  const std::string written =
      written_back(score_xml({"E4+G4+C5:2 D4+G4+B4:2 | E4+G4+C5:4",
                              "<note><rest/><duration>48</duration><staff>2</staff></note> | C3:4"}));
  EXPECT_THAT(written, HasSubstr("<offset>24</offset><staff>2</staff></direction><note><rest/>"));
}

TEST(WriteBack, DeclaresTheEncodingThatItWrites) {
  std::string xml = score_xml(cadence_parts);
  xml.replace(xml.find("UTF-8"), 5, "ISO-8859-1");
  xml.insert(xml.find("<part>"), "<movement-title>Pr\xE9lude</movement-title>");
  EXPECT_THAT(written_back(xml), ::testing::AllOf(HasSubstr("encoding=\"UTF-8\""), HasSubstr("Prélude")));
}

TEST(WriteBack, RefusesAScoreWithNoNoteToStandBefore) {
  const std::string xml =
      std::regex_replace(score_xml({"C4+E4+G4:4"}), std::regex("<note><pitch>"), "<note><chord/><pitch>");
  EXPECT_THAT(fault_of([&] { written_back(xml); }), HasSubstr("no numeral can be placed"));
}

TEST(ScoreViews, RefuseATuneThatHasLostChordsOrBars) {
  const Heard heard(read_score({"C3+E4+G4:4 | G2+D4+B4:4 | C3+E4+G4:4"}));
  Tune fewer_chords = heard.tune;
  fewer_chords.chords.pop_back();
  Tune fewer_bars = heard.tune;
  fewer_bars.bars.pop_back();
  for (const Tune& tune : {fewer_chords, fewer_bars}) {
    EXPECT_THROW(to_annotated_musicxml(tune, heard.analysis), Error);
    EXPECT_THROW(to_romantext(tune, heard.analysis), Error);
  }
  EXPECT_THROW(analyze(fewer_chords, Model::builtin(), {.method = Method::polyphonic}), Error);
}

TEST(ScoreViews, SayThatAGivenHomeKeyMovesNoLocalKey) {
  const Heard heard(read_score(cadence_parts));
  const Analysis fixed =
      analyze(heard.tune, Model::builtin(), {.method = Method::polyphonic, .home_key = parse_key("Em")});
  EXPECT_THAT(heard.analysis.relaxed, IsEmpty());
  EXPECT_THAT(to_text(heard.tune, std::span(&fixed, 1)),
              HasSubstr("home key E minor\n  relaxed: the home key is as given"));
}

TEST(RomanText, CountsAPickupAsMeasureZero) {
  Heard heard(read_score({"E3+E4+G#4+B4 | A2+E4+A4+C5 D3+F4+A4+D5 E3+E4+G#4+B4 | A2+E4+A4+C5:3"}, 3, 4));
  heard.tune.title = "Two\nlines";
  const std::string text = to_romantext(heard.tune, heard.analysis);
  EXPECT_THAT(text, HasSubstr("\nTime Signature: 3/4\nm0 b3 a: V\nm1 i b2 iv b3 V\nm2 i\n"));
  EXPECT_THAT(text, ::testing::Not(HasSubstr("\nlines")));
}

TEST(RomanText, CountsDottedBeatsInACompoundMetre) {
  const Heard heard(read_score({"C3+E4+G4+C5:1.5 G2+D4+G4+B4:1.5 | C3+E4+G4+C5:3"}, 6, 8));
  EXPECT_THAT(to_romantext(heard.tune, heard.analysis), HasSubstr("m1 C: I b2 V\nm2 I\n"));
}

TEST(ScoreJson, ListsTheTaggedNotes) {
  const Heard heard(read_score(cadence_parts));
  EXPECT_THAT(
      to_jsonl(heard.tune, heard.analysis),
      HasSubstr(R"("notes":[{"pitch":"C3","part":3,"bar":1,"measure":1,"onset":0,"duration":1,"chord":0,)"
                R"("tag":"chord tone","confidence":"sure"})"));
}

}  // namespace
}  // namespace jazzccg::testing
