#include "eval/experiment.hpp"

#include <tbb/parallel_for_each.h>

#include <tuple>

#include "eval/significance.hpp"

namespace jazzccg {
namespace {

using MarksByRun = std::vector<std::vector<Marks>>;

/// Fills `by_tune` too, summed over the runs, since a tune is the unit that the tests resample.
Measure measure_of(const MarksByRun& marks, std::size_t measure, const Folds& folds,
                   std::vector<Tally>& by_tune) {
  Tally total;
  std::vector<Tally> by_fold(marks.size() * folds.count);
  by_tune.resize(marks.front().size());
  for (std::size_t run = 0; run < marks.size(); ++run) {
    for (std::size_t tune = 0; tune < by_tune.size(); ++tune) {
      const Share share = marks[run][tune].shares[measure];
      const Tally tally{share.right, share.all, share.all};
      total += tally;
      by_tune[tune] += tally;
      if (folds.count > 0) by_fold[run * folds.count + folds.runs[run][tune]] += tally;
    }
  }
  Measure result{accuracy_of(total).f};
  std::tie(result.low, result.high) = bootstrap_interval(by_tune);
  for (const Tally& fold : by_fold) result.folds.push_back(accuracy_of(fold).f);
  for (const Tally& tune : by_tune) result.tunes.push_back(accuracy_of(tune).f);
  return result;
}

}  // namespace

MeasureReport run_experiment(const Experiment& experiment, const Folds& folds, const Progress& progress) {
  const int systems = static_cast<int>(experiment.systems.size());
  const std::size_t measures = experiment.measures.size();
  std::vector marks(systems, MarksByRun(folds.runs.size(), std::vector<Marks>(experiment.titles.size())));
  const auto examine = [&](const Split& split) {
    const Examiner examiner = experiment.prepare(split);
    tbb::parallel_for_each(split.held_out, [&](int tune) {
      for (int system = 0; system < systems; ++system)
        marks[system][split.run][tune] = examiner(system, tune);
    });
  };
  folds.for_each(examine, progress);

  MeasureReport report{experiment.measures, experiment.titles, folds.count, folds.seeds};
  std::vector tallies(systems, std::vector<std::vector<Tally>>(measures));
  for (int system = 0; system < systems; ++system) {
    MeasuredSystem& result = report.results.emplace_back(MeasuredSystem{experiment.systems[system]});
    for (std::size_t measure = 0; measure < measures; ++measure)
      result.measures.push_back(measure_of(marks[system], measure, folds, tallies[system][measure]));
    std::vector<Guess> guesses;
    for (const std::vector<Marks>& run : marks[system]) {
      for (const Marks& tune : run) guesses.insert(guesses.end(), tune.guesses.begin(), tune.guesses.end());
    }
    result.calibration_error = calibrate(guesses, result.calibration);
    for (int other = 0; other < system; ++other) {
      auto& pair = report.comparisons.emplace_back(MeasureComparison{result.name, experiment.systems[other]});
      for (std::size_t measure = 0; measure < measures; ++measure)
        pair.p.push_back(shuffling_p_values(tallies[system][measure], tallies[other][measure]).f);
    }
  }
  return report;
}

}  // namespace jazzccg
