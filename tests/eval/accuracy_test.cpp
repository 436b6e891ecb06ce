// Held-out accuracy on the jazz corpus.

#include <gtest/gtest.h>
#include <tbb/parallel_for.h>

#include <iostream>
#include <map>
#include <mutex>
#include <random>

#include "eval/folds.hpp"
#include "eval/metrics.hpp"
#include "jazzccg/write.hpp"
#include "music/chords/symbol.hpp"
#include "tests/support/grammar.hpp"

namespace jazzccg {
namespace {

TEST(HeldOutAccuracy, EveryParserReachesItsTargetOnThePapersFolds) {
  SKIP_WITHOUT_SHARED_DATA();
  const Report report = cross_validate(testing::jazz_corpus());
  const std::array targets = {86.2, 90.7, 91.4, 94.8};
  for (std::size_t system = 0; system < targets.size(); ++system) {
    EXPECT_GE(report.results[system].tsed.f, targets[system]) << report.results[system].parser;
    EXPECT_EQ(report.results[system].coverage, 100);
  }
  const SystemResult& log_linear = report.results.back();
  EXPECT_GE(log_linear.dependencies.value().f, 92.4);
  EXPECT_EQ(log_linear.calibration.back().from, 0.9);
  EXPECT_GE(log_linear.calibration.back().accuracy, 96.5);
  EXPECT_EQ(report.comparisons.back().b, "st-pccg");
  EXPECT_LT(report.comparisons.back().p.f, 0.05);
}

TEST(HeldOutAccuracy, ShuffledFoldsInRandomKeysLoseAtMostOnePoint) {
  SKIP_WITHOUT_SHARED_DATA();
  const EvaluationOptions paper{.parsers = {Parser::hmmpath, Parser::pccg, Parser::st_pccg}};
  std::vector<Tune> corpus = testing::jazz_corpus();
  const Report plain = cross_validate(corpus, {}, paper);
  std::mt19937 random(5);
  for (Tune& tune : corpus) tune = transposed(tune, static_cast<int>(random() % 12));
  const Report moved = cross_validate(corpus, {.repeats = 3}, paper);
  for (std::size_t system = 0; system < paper.parsers.size(); ++system) {
    std::cout << plain.results[system].parser << ": F " << moved.results[system].tsed.f << '\n';
    EXPECT_GE(moved.results[system].tsed.f, plain.results[system].tsed.f - 1);
  }
}

Tune with_turnaround(Tune tune, NoteName tonic) {
  for (const auto& [fifths, quality] : {std::pair(2, "m7"), std::pair(1, "7")}) {
    const double onset = tune.bars.back().onset + tune.meter.quarters();
    tune.bars.push_back({onset, tune.meter.quarters(), tune.meter});
    Chord& chord =
        tune.chords.emplace_back(parse_chord(to_string(NoteName{tonic.fifths + fifths}) + quality).value());
    std::tie(chord.bar, chord.onset, chord.duration) =
        std::tuple(tune.bars.size(), onset, tune.meter.quarters());
  }
  return tune;
}

TEST(HeldOutAccuracy, AnAppendedTurnaroundIsReadAsDominantsAndSpoilsLittle) {
  SKIP_WITHOUT_SHARED_DATA();
  struct Totals {
    double tunes = 0;
    double heard = 0;
    Tally before;
    Tally after;
  };
  const std::vector<Tune> corpus = testing::jazz_corpus();
  const std::vector<Reading> gold = evaluate(corpus, Model::builtin(), {.parsers = {}}).gold;
  const std::vector<int> folds = assign_folds(corpus.size(), 10, std::nullopt);
  std::map<Parser, Totals> totals;
  std::mutex adding;
  tbb::parallel_for(0, 10, [&](int fold) {
    std::vector<Tune> seen;
    std::vector<std::size_t> held_out;
    for (std::size_t tune = 0; tune < corpus.size(); ++tune)
      folds[tune] == fold ? held_out.push_back(tune) : seen.push_back(corpus[tune]);
    const Model model = train(seen);
    const std::lock_guard lock(adding);
    for (const std::size_t tune : held_out) {
      if (gold[tune].chords.front().depth > 0) continue;
      const int length = static_cast<int>(corpus[tune].chords.size());
      for (const Parser parser : {Parser::pccg, Parser::st_pccg, Parser::loglinear}) {
        Reading longer =
            model.parse(with_turnaround(corpus[tune], gold[tune].chords.front().tonic), {.parser = parser})
                .best;
        const auto is_dominant = [&](int chord) {
          return longer.path[*longer.chords[chord].point].function == Function::dominant;
        };
        Totals& total = totals[parser];
        ++total.tunes;
        if (is_dominant(length) && is_dominant(length + 1)) ++total.heard;
        std::erase_if(longer.path, [&](const Point& point) { return point.chord >= length; });
        total.before += tsed(model.parse(corpus[tune], {.parser = parser}).best.path, gold[tune].path);
        total.after += tsed(longer.path, gold[tune].path);
      }
    }
  });
  for (const auto& [parser, total] : totals) {
    std::cout << to_string(parser) << ": " << total.heard << " of " << total.tunes << " turnarounds; F "
              << accuracy_of(total.before).f << " before, " << accuracy_of(total.after).f << " after\n";
    EXPECT_GE(total.heard / total.tunes, 0.9) << to_string(parser);
    EXPECT_GE(accuracy_of(total.after).f, accuracy_of(total.before).f - 1) << to_string(parser);
  }
}

}  // namespace
}  // namespace jazzccg
