#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

std::string xml_score(std::initializer_list<std::string> measures) {
  std::string xml = "<score-partwise><part id='P1'>";
  for (const std::string& measure : measures) xml += "<measure number='x'>" + measure + "</measure>";
  return xml + "</part></score-partwise>";
}
std::string xml_chord(const std::string& root, const std::string& kind = "major",
                      const std::string& more = "") {
  return fmt::format("<harmony><root><root-step>{}</root-step></root><kind>{}</kind>{}</harmony>", root, kind,
                     more);
}
std::string xml_rest(int quarters) {
  return fmt::format("<note><rest/><duration>{}</duration></note>", quarters);
}
std::string xml_degree(const char* type, int value, int alter) {
  return fmt::format(
      "<degree><degree-value>{}</degree-value><degree-alter>{}</degree-alter><degree-type>{}</degree-type></"
      "degree>",
      value, alter, type);
}
std::string xml_sign(const std::string& sign) {
  return "<direction><direction-type>" + sign + "</direction-type></direction>";
}
std::string xml_symbol(const std::string& kind, const std::string& more = "") {
  return symbols_of(tune_of(xml_score({xml_chord("C", kind, more)})));
}
std::string xml_order(std::initializer_list<std::string> measures) {
  return order_of(tune_of(with_chord_in_each_measure(xml_score(measures))));
}

TEST(MusicXml, DegreesAddAlterAndSubtract) {
  EXPECT_EQ(xml_symbol("suspended-fourth", xml_degree("add", 7, 0)), "C7sus4");
  EXPECT_EQ(xml_symbol("dominant", xml_degree("alter", 9, -1)), "C7b9");
  EXPECT_EQ(xml_symbol("half-diminished", xml_degree("alter", 5, -1)), "Cm7b5");
  EXPECT_EQ(xml_symbol("minor-seventh", xml_degree("alter", 7, 1)), "CmMaj7");
  EXPECT_EQ(xml_symbol("dominant", xml_degree("subtract", 3, 0)), "C7no3");
}

TEST(MusicXml, InversionsAndIllegalKindsAreRead) {
  EXPECT_EQ(xml_symbol("minor-seventh", "<inversion>3</inversion>"), "Cm7/Bb");
  EXPECT_EQ(xml_symbol(" maj69 "), "C69");
  EXPECT_EQ(xml_symbol(""), "C");
  EXPECT_EQ(xml_symbol("none"), "N.C.");
  EXPECT_THAT(tune_of(xml_score({xml_chord("C", "odd")})).warnings,
              ElementsAre(HasSubstr("bar 1: unknown chord kind")));
}

TEST(MusicXml, APickupIsShortAndAnOffsetMayCrossTheBarLine) {
  const Tune tune = tune_of(xml_score({xml_rest(1), xml_chord("C") + xml_rest(4),
                                       xml_chord("F", "major", "<offset>-1</offset>") + xml_rest(4)}));
  EXPECT_EQ(changes_of(tune), "C:3 F:5");
  EXPECT_EQ(tune.chords[0].onset, 1);
}

TEST(MusicXml, ChordsAtOnePositionShareTheirNoteButCopiesOnOtherStavesGo) {
  const std::string upper =
      xml_chord("C") + xml_chord("G") + xml_chord("C") + xml_rest(3) + xml_chord("F") + xml_rest(1);
  EXPECT_EQ(changes_of(xml_score(
                {upper + "<backup><duration>4</duration></backup>" + xml_chord("C") + xml_rest(4)})),
            "C:1 G:1 C:1 F:1");
}

TEST(MusicXml, ChordAndGraceNotesTakeNoTime) {
  const std::string notes = xml_rest(1) + "<note><chord/><duration>1</duration></note><note><grace/></note>";
  EXPECT_EQ(changes_of(xml_score({xml_chord("C") + notes + xml_chord("F") + xml_rest(3)})), "C:1 F:3");
}

TEST(MusicXml, ATransposingPartAndNumeralsGiveSoundingChords) {
  const Tune tune = tune_of(xml_score(
      {"<attributes><key><fifths>2</fifths><mode>major</mode></key><transpose><chromatic>-2</chromatic></"
       "transpose></attributes>" +
           xml_chord("E", "minor"),
       "<harmony><numeral><numeral-root>5</numeral-root></numeral><kind>dominant</kind></harmony>"}));
  EXPECT_EQ(symbols_of(tune), "Dm G7");
  EXPECT_EQ(to_string(*tune.key), "C major");
}

TEST(MusicXml, JumpsComeFromSoundsOrElseFromPrintedSigns) {
  EXPECT_EQ(
      xml_order({"", "<sound segno='s'/><sound tocoda='c'/>", "<sound dalsegno='s'/>", "<sound coda='c'/>"}),
      "1-3,2,4");
  EXPECT_EQ(xml_order({"", xml_sign("<segno/>") + xml_sign("<words>To Coda</words>"),
                       xml_sign("<words>D.S. al Coda</words>"),
                       "<barline location='left'><bar-style>light-light</bar-style></barline>" +
                           xml_sign("<coda/>")}),
            "1-3,2,4");
  EXPECT_EQ(xml_order({"<barline><repeat direction='backward' after-jump='yes'/></barline>",
                       "<sound dacapo='yes'/>"}),
            "1,1-2,1,1-2");
}

TEST(MusicXml, EntitiesOfADoctypeAreNeverExpanded) {
  const Tune tune = tune_of(
      "<!DOCTYPE score-partwise [<!ENTITY e 'expanded'>]><score-partwise><movement-title>&e;</movement-title>"
      "<part><measure>" +
      xml_chord("C") + "</measure></part></score-partwise>");
  EXPECT_EQ(tune.title, "&e;");
}

TEST(MusicXml, ADamagedFileNamesItsFault) {
  EXPECT_THAT(error_of("<score-partwise>\n<part><measure>"),
              AllOf(HasSubstr("line 2"), HasSubstr("cut short")));
  EXPECT_THAT(error_of(bytes_at(source_path("tests/fixtures/charts/lantern.mxl")).substr(0, 400)),
              HasSubstr("ZIP archive"));
}

TEST(MusicXml, AModalKeyKeepsItsTonicAndItsDegrees) {
  const Tune tune = tune_of(
      xml_score({"<attributes><key><fifths>0</fifths><mode>mixolydian</mode></key></attributes>"
                 "<harmony><numeral><numeral-root>7</numeral-root></numeral><kind>major</kind></harmony>"}));
  EXPECT_EQ(to_string(tune.key.value().tonic), "G");
  EXPECT_EQ(symbols_of(tune), "F");
  EXPECT_EQ(xml_symbol("suspended-fourth", "<inversion>1</inversion>"), "Csus4/F");
}

TEST(MusicXml, ASignAtTheEndOfAMeasureIsTheNextOnes) {
  EXPECT_EQ(xml_order({xml_rest(4) + "<barline location='right'><repeat direction='forward'/></barline>",
                       "<barline><repeat direction='backward'/></barline>"}),
            "1-2,2");
  EXPECT_EQ(xml_order({xml_rest(4) + "<sound segno='s'/>", "<sound dalsegno='s'/>"}), "1-2,2");
}

}  // namespace
}  // namespace jazzccg::testing
