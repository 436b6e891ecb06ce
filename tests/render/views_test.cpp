#include "jazzccg/views.hpp"

#include <gmock/gmock.h>

#include "jazzccg/analysis_views.hpp"
#include "jazzccg/pictures.hpp"
#include "jazzccg/read.hpp"
#include "jazzccg/scores.hpp"
#include "render/draw/sheet.hpp"

namespace jazzccg::testing {
namespace views_test {

using ::testing::HasSubstr;
using ::testing::StartsWith;

struct Views : ::testing::Test {
  Tune tune = read_chart("Dm7 | G7 | C").at(0);
  Analysis analysis = analyze(tune, Model::builtin(), {.parse = {.derivation = true}});
  Parse parse = analysis.parse.value();
};

TEST_F(Views, RefuseTheResultOfAnotherTune) {
  for (const char* chords : {"C", "C | A7 | Dm7 | G7 | C"}) {
    const Tune other = read_chart(chords).at(0);
    EXPECT_THROW(to_text(other, parse), Error);
    EXPECT_THROW(to_jsonl(other, parse), Error);
    EXPECT_THROW(to_latex(other, parse), Error);
    EXPECT_THROW(to_article(other, parse), Error);
    EXPECT_THROW(to_text(other, std::span(&analysis, 1)), Error);
    EXPECT_THROW(to_jsonl(other, analysis), Error);
    EXPECT_THROW(to_csv(other, analysis), Error);
    EXPECT_THROW(to_article(other, std::span(&analysis, 1)), Error);
    for (const View view : {View::chart, View::space, View::derivation}) {
      EXPECT_THROW(to_svg(other, parse, view), Error);
      EXPECT_THROW(to_svg(other, analysis, view), Error);
    }
  }
}

TEST_F(Views, RefuseAnAlternativeOfAnotherTune) {
  parse.alternatives = std::vector{Model::builtin().parse(read_chart("C").at(0)).best};
  EXPECT_THROW(to_text(tune, parse), Error);
}

TEST_F(Views, RefuseAChordPastTheLastBar) {
  tune.bars.pop_back();
  EXPECT_THROW(to_svg(tune, analysis), Error);
}

TEST_F(Views, CallATuneWithoutATitleUntitled) {
  tune.title.clear();
  EXPECT_THAT(to_text(tune, parse), StartsWith("Untitled"));
  EXPECT_THAT(to_text(tune, std::span(&analysis, 1)), StartsWith("Untitled"));
  EXPECT_THAT(to_svg(tune, analysis), HasSubstr("Untitled</text>"));
  EXPECT_THAT(to_latex(tune, parse), HasSubstr("Untitled"));
}

TEST_F(Views, DoNotDoubtAChordThatMayBeMerelyHeld) {
  ChordReading& chord = parse.best.chords[1];
  chord.confidence = 0.5;
  chord.root_confidence = 0.9;
  chord.runner_up = RunnerUp{.schema = chord.schema + "-Rep", .confidence = 0.4};
  const draw::SheetChord held = draw::sheet_of(tune, analysis, &parse.best).chords[1];
  EXPECT_FALSE(held.doubtful);
  EXPECT_THAT(held.sentence, ::testing::Not(HasSubstr("or else")));
  chord.runner_up->schema = "Ton";
  chord.root_confidence = 0.5;
  EXPECT_TRUE(draw::sheet_of(tune, analysis, &parse.best).chords[1].doubtful);
}

TEST_F(Views, GiveANullPointToAChordWithoutAParse) {
  const Tune silence = read_chart("N.C. | N.C.").at(0);
  EXPECT_THAT(to_jsonl(silence, Model::builtin().parse(silence)), HasSubstr(R"("point":null)"));
  EXPECT_THAT(to_jsonl(tune, Parse{}), HasSubstr(R"("point":null)"));
}

TEST_F(Views, CountOneInTheSingular) {
  Report report;
  report.tunes = {tune};
  EXPECT_THAT(to_string(report, ReportFormat::text), HasSubstr("on 1 tune."));
  EXPECT_THAT(to_string(ScoreReport{.scores = 1, .rows = 2}, ReportFormat::text),
              HasSubstr("1 score, 2 rows"));
}

}  // namespace views_test
}  // namespace jazzccg::testing
