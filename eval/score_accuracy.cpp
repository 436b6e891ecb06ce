#include <tbb/parallel_for.h>

#include <algorithm>
#include <filesystem>
#include <numeric>

#include "analysis/polyphonic/polyphonic.hpp"
#include "eval/folds.hpp"
#include "jazzccg/stop.hpp"
#include "music/score.hpp"
#include "music/validate.hpp"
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
  StopWhen::check();
  validate(score.tune);
  if (!score.tune.score) throw Error("the tune has no notes", score.tune.origin);
  if (score.style == ScoreStyle::pop)
    throw Error("the table has no numerals to compare with", score.tune.origin);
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

/// The indexes of the scores of each folder.
std::vector<std::vector<int>> by_folder(const std::vector<AnalysedScore>& scores) {
  std::vector<std::filesystem::path> folders;
  std::vector<std::vector<int>> members;
  for (int index = 0; index < std::ssize(scores); ++index) {
    const std::filesystem::path folder = std::filesystem::path(scores[index].tune.origin.file).parent_path();
    const auto place = static_cast<std::size_t>(std::ranges::find(folders, folder) - folders.begin());
    if (place == folders.size()) {
      folders.push_back(folder);
      members.emplace_back();
    }
    members[place].push_back(index);
  }
  return members;
}

/// Each folder has the folds that it would have alone, so that every fold has the same mix.
Folds folds_of_scores(const std::vector<AnalysedScore>& scores, const FoldOptions& options) {
  Folds folds(scores.size(), options);
  for (const std::vector<int>& members : by_folder(scores)) {
    if (std::ssize(members) < options.folds) continue;
    const Folds own(members.size(), options);
    for (std::size_t run = 0; run < folds.runs.size(); ++run) {
      for (std::size_t member = 0; member < members.size(); ++member)
        folds.runs[run][members[member]] = own.runs[run][member];
    }
  }
  return folds;
}

std::vector<RowCounts> count_each(const std::vector<AnalysedScore>& scores, std::span<const float> learnt) {
  std::vector<RowCounts> counts(scores.size());
  tbb::parallel_for(std::size_t{0}, scores.size(),
                    [&](std::size_t index) { counts[index] = count_right_rows(scores[index], learnt); });
  return counts;
}

/// Both lists of counts have each score once for each run.
ScoreReport report_on(const std::vector<int>& members, const std::vector<AnalysedScore>& scores,
                      const std::vector<RowCounts>& learnt, const std::vector<RowCounts>& paper, int folds) {
  ScoreReport report{.scores = static_cast<int>(members.size()), .folds = folds};
  for (const int score : members) report.rows += static_cast<int>(scores[score].rows.size());
  if (report.rows == 0) throw Error("there are no analysed scores");
  for (const ScoreWeights weights : {ScoreWeights::learnt, ScoreWeights::paper}) {
    const std::vector<RowCounts>& counts = weights == ScoreWeights::learnt ? learnt : paper;
    const int runs = static_cast<int>(counts.size() / scores.size());
    const double percent = 100.0 / report.rows / runs;
    ScoreAccuracy& result = report.results.emplace_back(ScoreAccuracy{weights});
    for (int run = 0; run < runs; ++run) {
      for (const int score : members) {
        const RowCounts& count = counts[run * scores.size() + score];
        result.keys += percent * count.keys;
        result.roots += percent * count.roots;
        result.numerals += percent * count.numerals;
        result.chords += count.chords;
      }
    }
    result.chords /= runs;
  }
  return report;
}

ScoreReport score_report(const std::vector<AnalysedScore>& scores, const std::vector<RowCounts>& learnt,
                         int folds) {
  const std::vector<RowCounts> paper = count_each(scores, {});
  std::vector<int> all(scores.size());
  std::iota(all.begin(), all.end(), 0);
  ScoreReport report = report_on(all, scores, learnt, paper, folds);
  for (const std::vector<int>& members : by_folder(scores)) {
    if (members.size() == scores.size()) break;
    report.folders.push_back(report_on(members, scores, learnt, paper, folds));
    report.folders.back().folder = std::filesystem::path(scores[members[0]].tune.origin.file).parent_path();
  }
  return report;
}

}  // namespace

ScoreReport evaluate(const std::vector<AnalysedScore>& scores, const Model& model) {
  return score_report(scores, count_each(scores, polyphonic::weights_of(model)), 0);
}

ScoreReport cross_validate(const std::vector<AnalysedScore>& scores, const FoldOptions& folds) {
  std::vector<std::vector<polyphonic::Lesson>> lessons(scores.size());
  tbb::parallel_for(std::size_t{0}, scores.size(), [&](std::size_t index) {
    StopWhen::check();
    validate(scores[index].tune);
    lessons[index] = polyphonic::lessons_of(scores[index], index);
  });
  const Folds splits = folds_of_scores(scores, folds);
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
