#include "jazzccg/pictures.hpp"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <pugixml.hpp>

#include "jazzccg/model.hpp"
#include "render/draw/chart.hpp"
#include "render/draw/proof.hpp"
#include "render/draw/space.hpp"
#include "render/draw/tree.hpp"
#include "render/markup/tex.hpp"
#include "render/markup/writer.hpp"
#include "tests/analysis/random_charts.hpp"

namespace jazzccg::testing {
namespace pictures_test {

using ::testing::ElementsAre;
using ::testing::FieldsAre;
using ::testing::HasSubstr;
using ::testing::Not;
using namespace draw;

Tune chart(const std::string& text) { return read_chart(text).at(0); }

Analysis analysed(const Tune& tune, Method method = Method::cadences) {
  return analyze(tune, Model::builtin(), {.method = method, .parse = {.derivation = true}});
}

/// Raised runs stand in braces, and small ones in brackets.
std::string spelled(const Lettering& lettering) {
  std::string text;
  for (const auto& [words, level] : lettering)
    text += level == Level::raised ? '{' + words + '}' : level == Level::small ? '[' + words + ']' : words;
  return text;
}

/// The labels that overlap another or leave the drawing, by their estimated sizes.
std::string clashes(const Drawing& drawing) {
  std::vector<Box> taken;
  std::string found;
  for (const Group& group : drawing.groups) {
    for (const Label& label : group.labels) {
      const double width = width_of(label.text, label.size);
      if (width == 0) continue;
      const Spot corner{group.offset.x + label.at.x - width * static_cast<int>(label.anchor) / 2,
                        group.offset.y + label.at.y - 0.8 * label.size};
      bool clash = corner.x < -0.01 || corner.x + width > drawing.width + 0.01 || corner.y < 0 ||
                   corner.y + label.size > drawing.height;
      for (const Box& box : taken) {
        clash |= corner.x < box.corner.x + box.width && box.corner.x < corner.x + width &&
                 corner.y < box.corner.y + box.height && box.corner.y < corner.y + label.size;
      }
      if (clash) found += spelled(label.text) + ' ';
      taken.push_back({corner, width, label.size});
    }
  }
  return found;
}

std::vector<int> chords_in(const Drawings& drawings, std::string_view style = "") {
  std::vector<int> chords;
  for (const Drawing& drawing : drawings) {
    for (const Group& group : drawing.groups) {
      if (group.style.starts_with(style))
        chords.insert(chords.end(), group.chords.begin(), group.chords.end());
    }
  }
  return chords;
}

std::vector<std::size_t> bars_per_line(const std::string& text) {
  const Tune tune = chart(text);
  std::vector<std::size_t> counts;
  for (const System& system : systems_of(tune, sheet_of(tune, analysed(tune)), wide_chart))
    counts.push_back(system.size());
  return counts;
}

TEST(Lettering, RaisesExtensionsAndPrintsRealAccidentals) {
  EXPECT_EQ(spelled(chord_lettering(chart("Bbm7b5/Ab").chords[0])), "B♭[m]{7♭5}[/A♭]");
  EXPECT_EQ(spelled(chord_lettering(chart("F#h7").chords[0])), "F♯{ø7}");
  EXPECT_EQ(spelled(numeral_lettering("subV7/bII")), "subV{7}/♭II");
  EXPECT_EQ(spelled(numeral_lettering("viio6/5/V")), "vii{o6/5}/V");
  EXPECT_EQ(spelled(numeral_lettering("iiø7")), "ii{ø7}");
  EXPECT_EQ(spelled(category_lettering("Db^D/Gb^D|T")), "D♭{D}/G♭{D|T}");
  EXPECT_EQ(with_signs("Above Ab, bVII is borrowed (Gb7)."), "Above A♭, ♭VII is borrowed (G♭7).");
}

TEST(Lettering, RespellsASymbolThatWouldBeMisread) {
  Chord humdrum = chart("Bb7").chords[0];
  humdrum.symbol = "B-7";
  EXPECT_EQ(spelled(chord_lettering(humdrum)), "B♭{7}");
}

TEST(Lettering, WrapsAtSpacesAndInsideOverlongWords) {
  EXPECT_THAT(wrap("nn nn nnnnnnn", 10, 33), ElementsAre("nn nn", "nnnnn", "nn"));
}

TEST(ChartLayout, HasFourBarsToALineAndStartsOneAtEachSection) {
  EXPECT_THAT(bars_per_line("[A]\n| C | F | C | G7 | C | F |\n[B]\n| G7 | C | C |"), ElementsAre(4, 2, 3));
}

TEST(ChartLayout, HalvesACrowdedLine) {
  const std::string bar = "Cmaj7 Am7 Dm7 G7 |";
  EXPECT_THAT(bars_per_line("|" + bar + bar + bar + bar), ElementsAre(2, 2));
}

TEST(Sheet, BracketsTwoFivesAndDashesTheArrowOfASubstitute) {
  const Tune tune = chart("Cmaj7 | Dm7 G7 | Cmaj7 | Db7 | Cmaj7");
  const Sheet sheet = sheet_of(tune, analysed(tune));
  EXPECT_THAT(sheet.brackets, ElementsAre(FieldsAre(1, 2, false)));
  EXPECT_THAT(sheet.arrows, ElementsAre(FieldsAre(2, 3, false), FieldsAre(4, 5, true)));
}

TEST(Sheet, MarksADoubtfulChordWithMoreThanColour) {
  const Tune tune = chart("Dm7 | G7 | C");
  Analysis analysis = analysed(tune);
  analysis.chords[1].confidence = 0.3;
  analysis.chords[2].confidence = 0.99;
  const Sheet sheet = sheet_of(tune, analysis);
  EXPECT_EQ(spelled(sheet.chords[1].rows[0]), "V{7} ?");
  EXPECT_EQ(spelled(sheet.chords[2].rows[0]), "I");
}

TEST(Sheet, DisputesOnlyTheChordsWhosePointsDiffer) {
  const Reading gold{.path = {{1, 0, Function::dominant, 0}, {0, 0, Function::tonic, 1}}};
  const Reading found{.path = {{1, 0, Function::tonic, 0}, {4, -1, Function::tonic, 1}}};
  const Sheet sheet = comparison_sheet(chart("G7 | C"), gold, found, "Bb2");
  EXPECT_TRUE(sheet.chords[0].disputed);
  EXPECT_FALSE(sheet.chords[1].disputed);
  EXPECT_EQ(sheet.chords[0].sentence, "G7. Gold: dominant on G. Read by Bb2: tonic on G.");
}

TEST(Proofs, ShowARepeatedCadenceOnce) {
  const Tune tune = chart("Dm7 G7 | Cmaj7 | Dm7 G7 | Cmaj7");
  const std::vector<Proof> proofs = cadence_proofs(tune, analysed(tune).parse->best);
  ASSERT_EQ(proofs.size(), 1);
  EXPECT_EQ(proofs[0].caption, "Bars 1–2, again in 3–4");
  EXPECT_THAT(proofs[0].words[1].chords, ElementsAre(1, 4));
  EXPECT_THAT(proofs[0].steps.back(), FieldsAre(0, 2, 2, ">", "D^D-C^T"));
}

TEST(TonalSpace, ShowsARepeatedPhraseOnce) {
  const std::string phrase = "[A]\n| Cmaj7 | Dm7 | G7 | Cmaj7 | Fm7 Bb7 |\n";
  const Tune tune = chart(phrase + phrase + "[B]\n| Cmaj7 |");
  const Drawings panels = space_panels(tune, analysed(tune).parse->best);
  ASSERT_EQ(panels.size(), 1);
  EXPECT_EQ(panels[0].caption, "Bars 1–6, again in 6–11");
}

RC_GTEST_PROP(EveryView, ShowsItsChordsWithoutOverlap, ()) {
  const Tune tune = random_tune(40);
  const Analysis analysis = analysed(tune);
  const Reading& reading = analysis.parse->best;
  const Sheet sheet = sheet_of(tune, analysis, &reading);
  const std::vector<Drawings> views = {chart_lines(tune, sheet, wide_chart),
                                       chart_lines(tune, sheet, narrow_chart), space_panels(tune, reading),
                                       draw_proofs(tune, reading),
                                       region_trees(tune, analysed(tune, Method::window).tree)};
  for (const Drawings& view : views) {
    for (const Drawing& drawing : view) RC_ASSERT(clashes(drawing) == std::string());
  }
  RC_ASSERT(chords_in(views[0], "chord").size() == tune.chords.size());
  RC_ASSERT(chords_in(views[1], "chord") == chords_in(views[0], "chord"));
  const std::vector<int> placed = chords_in(views[2]);
  const std::vector<int> derived = chords_in(views[3]);
  for (int chord = 0; chord < std::ssize(reading.chords); ++chord) {
    if (reading.chords[chord].point) RC_ASSERT(std::ranges::count(placed, chord) > 0);
    if (reading.chords[chord].depth > 0) RC_ASSERT(std::ranges::count(derived, chord) == 1);
  }
}

RC_GTEST_PROP(Svg, KeepsAnyPrintableTitleAsText, ()) {
  Tune tune = chart("G7 | C");
  tune.title = 'x' + *rc::gen::container<std::string>(rc::gen::elementOf(std::string("<>&\"'/;#![]-a ")));
  pugi::xml_document document;
  RC_ASSERT(static_cast<bool>(document.load_string(to_svg(tune, analysed(tune)).c_str())));
  RC_ASSERT(std::string(document.child("svg").child_value("title")) == tune.title);
}

TEST(MarkupWriter, EscapesValuesAndReplacesWhatXmlForbids) {
  EXPECT_EQ(markup::Writer().element("p", "a\x01\xff<", {{"id", "\"&"}, {"class", ""}}).finish(),
            "<p id=\"&quot;&amp;\">a \uFFFD&lt;</p>\n");
}

TEST(Tex, EscapesSpecialCharacters) {
  EXPECT_EQ(markup::tex_text("\\a{50%}é"), "\\textbackslash{}a\\{50\\%\\}\\anychar{00E9}{é}");
}

TEST(Pictures, RefuseAViewThatTheResultLacksAndAResultOfAnotherTune) {
  const Tune tune = chart("C | C");
  EXPECT_THROW(to_svg(tune, analysed(tune), View::tree), Error);
  EXPECT_THROW(to_svg(tune, analysed(tune), View::derivation), Error);
  EXPECT_THROW(to_svg(tune, analysed(tune, Method::window), View::space), Error);
  EXPECT_THROW(to_svg(chart("C"), analysed(tune)), Error);
  EXPECT_THROW(to_article(chart("C"), *analysed(tune).parse), Error);
}

TEST(Pictures, ShowTheChartOfATuneWithoutAParse) {
  const std::string markup = to_article(chart("G7 | C"), Parse{}).html;
  EXPECT_THAT(markup, HasSubstr("no parse"));
  EXPECT_THAT(markup, HasSubstr("data-chords=1"));
  EXPECT_THAT(markup, Not(HasSubstr("Tonal space")));
}

}  // namespace pictures_test
}  // namespace jazzccg::testing
