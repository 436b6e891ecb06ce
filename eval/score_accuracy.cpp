#include <tbb/parallel_for.h>

#include "analysis/polyphonic/polyphonic.hpp"
#include "eval/folds.hpp"
#include "music/score.hpp"
#include "train/polyphonic/estimator.hpp"

namespace jazzccg {
namespace {

struct RowCounts {
  int keys = 0;
  int roots = 0;
  int numerals = 0;
  int chords = 0;
};

/// RomanText has several ways to write one figure: `V6/5` and `V65`, `V2` and `V4/2`, `ii/o7` and `iiø7`.
std::string comparable_numeral(std::string numeral) {
  constexpr std::pair<std::string_view, std::string_view> synonyms[] = {
      {"ø", "/o"}, {"°", "o"}, {"6/5", "65"}, {"6/4", "64"}, {"4/3", "43"}, {"4/2", "2"}, {"42", "2"}};
  for (const auto& [variant, usual] : synonyms) {
    if (const std::size_t at = numeral.find(variant); at != std::string::npos)
      numeral.replace(at, variant.size(), usual);
  }
  return numeral;
}

RowCounts count_right_rows(const AnalysedScore& score, std::span<const float> learnt) {
  if (!score.tune.score) throw Error("the tune has no notes", score.tune.origin);
  const Tune tune = polyphonic::harmonised(score.tune, learnt);
  RowCounts counts{.chords = static_cast<int>(tune.chords.size())};
  for (const NumeralRow& row : score.rows) {
    const auto after =
        std::ranges::upper_bound(tune.chords, row.offset + polyphonic::offset_slack, {}, &Chord::onset);
    if (after == tune.chords.begin()) continue;
    const ChordAnalysis& reading = tune.score->analysis->chords[after - tune.chords.begin() - 1];
    const bool right_key =
        reading.key.mode == row.key.mode && reading.key.tonic.pitch_class() == row.key.tonic.pitch_class();
    counts.keys += right_key ? 1 : 0;
    counts.roots += after[-1].root->pitch_class() == row.root.pitch_class() ? 1 : 0;
    counts.numerals +=
        right_key && comparable_numeral(reading.numeral) == comparable_numeral(row.numeral) ? 1 : 0;
  }
  return counts;
}

/// `counts` has each score once for each run.
void add_score_result(ScoreWeights weights, const std::vector<RowCounts>& counts, ScoreReport& report) {
  const int runs = static_cast<int>(counts.size()) / report.scores;
  const double percent = 100.0 / report.rows / runs;
  ScoreAccuracy result{weights};
  for (const RowCounts& count : counts) {
    result.keys += percent * count.keys;
    result.roots += percent * count.roots;
    result.numerals += percent * count.numerals;
    result.chords += count.chords;
  }
  result.chords /= runs;
  report.results.push_back(result);
}

std::vector<RowCounts> count_each(const std::vector<AnalysedScore>& scores, std::span<const float> learnt) {
  std::vector<RowCounts> counts(scores.size());
  tbb::parallel_for(std::size_t{0}, scores.size(),
                    [&](std::size_t index) { counts[index] = count_right_rows(scores[index], learnt); });
  return counts;
}

ScoreReport score_report(const std::vector<AnalysedScore>& scores, const std::vector<RowCounts>& learnt,
                         int folds) {
  ScoreReport report{.scores = static_cast<int>(scores.size()), .folds = folds};
  for (const AnalysedScore& score : scores) report.rows += static_cast<int>(score.rows.size());
  if (report.rows == 0) throw Error("there are no analysed scores");
  add_score_result(ScoreWeights::learnt, learnt, report);
  add_score_result(ScoreWeights::paper, count_each(scores, {}), report);
  return report;
}

}  // namespace

ScoreReport evaluate(const std::vector<AnalysedScore>& scores, const Model& model) {
  return score_report(scores, count_each(scores, polyphonic::weights_of(model)), 0);
}

ScoreReport cross_validate(const std::vector<AnalysedScore>& scores, const FoldOptions& folds) {
  std::vector<std::vector<polyphonic::Lesson>> lessons(scores.size());
  tbb::parallel_for(std::size_t{0}, scores.size(), [&](std::size_t index) {
    lessons[index] = polyphonic::lessons_of(scores[index], index);
  });
  const Folds splits(scores.size(), folds);
  std::vector<RowCounts> counts(splits.runs.size() * scores.size());
  splits.for_each([&](const Split& split) {
    std::vector<const polyphonic::Lesson*> training;
    for (const int score : split.seen) {
      for (const polyphonic::Lesson& lesson : lessons[score]) training.push_back(&lesson);
    }
    const std::vector<float> learnt = polyphonic::estimate_weights(std::move(training));
    for (const int score : split.held_out)
      counts[split.run * scores.size() + score] = count_right_rows(scores[score], learnt);
  });
  return score_report(scores, counts, folds.folds);
}

}  // namespace jazzccg
