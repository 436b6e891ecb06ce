#include "eval/experiment.hpp"

#include <tbb/parallel_for_each.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

#include "eval/significance.hpp"
#include "jazzccg/stop.hpp"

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
  const auto percentage = [](const Tally& tally) { return tally.gold > 0 ? accuracy_of(tally).f : NAN; };
  Measure result{percentage(total), NAN, NAN};
  std::vector<Tally> counted = by_tune;
  std::erase_if(counted, [](const Tally& tally) { return tally.credit == 0 && tally.gold == 0; });
  if (total.gold > 0) std::tie(result.low, result.high) = bootstrap_interval(counted);
  for (const Tally& fold : by_fold) result.folds.push_back(percentage(fold));
  for (const Tally& tune : by_tune) result.tunes.push_back(percentage(tune));
  return result;
}

/// Fills `tallies` for each measure.
MeasuredSystem result_of(std::string name, const MarksByRun& marks, const Folds& folds,
                         std::vector<std::vector<Tally>>& tallies) {
  MeasuredSystem result{std::move(name)};
  for (std::size_t measure = 0; measure < tallies.size(); ++measure)
    result.measures.push_back(measure_of(marks, measure, folds, tallies[measure]));
  std::vector<Guess> guesses;
  for (const std::vector<Marks>& run : marks) {
    for (const Marks& tune : run) guesses.insert(guesses.end(), tune.guesses.begin(), tune.guesses.end());
  }
  result.calibration_error = calibrate(guesses, result.calibration);
  return result;
}

/// The first system's result on the tunes of each file.
void add_file_results(const Experiment& experiment, const MarksByRun& marks, const Folds& folds,
                      MeasureReport& report) {
  const std::set<std::string> files(experiment.files.begin(), experiment.files.end());
  if (files.size() < 2) return;
  for (const std::string& file : files) {
    MarksByRun own = marks;
    for (std::vector<Marks>& run : own) {
      for (std::size_t tune = 0; tune < run.size(); ++tune) {
        if (experiment.files[tune] != file) run[tune] = {std::vector<Share>(report.measures.size(), {0, 0})};
      }
    }
    std::vector<std::vector<Tally>> tallies(report.measures.size());
    report.results.push_back(result_of(file, own, folds, tallies));
  }
}

}  // namespace

MeasureReport run_experiment(const Experiment& experiment, const Folds& folds, const Progress& progress) {
  const int systems = static_cast<int>(experiment.systems.size());
  const std::size_t measures = experiment.measures.size();
  std::vector marks(systems, MarksByRun(folds.runs.size(), std::vector<Marks>(experiment.titles.size())));
  const auto examine = [&](const Split& split) {
    const Examiner examiner = experiment.prepare(split);
    tbb::parallel_for_each(split.held_out, [&](int tune) {
      StopWhen::check();
      for (int system = 0; system < systems; ++system)
        marks[system][split.run][tune] = examiner(system, tune);
    });
  };
  folds.for_each(examine, progress);

  MeasureReport report{experiment.measures, experiment.titles, folds.count, folds.seeds};
  std::vector tallies(systems, std::vector<std::vector<Tally>>(measures));
  for (int system = 0; system < systems; ++system) {
    report.results.push_back(result_of(experiment.systems[system], marks[system], folds, tallies[system]));
    for (int other = 0; other < system; ++other) {
      auto& pair = report.comparisons.emplace_back(
          MeasureComparison{experiment.systems[system], experiment.systems[other]});
      for (std::size_t measure = 0; measure < measures; ++measure)
        pair.p.push_back(shuffling_p_values(tallies[system][measure], tallies[other][measure]).f);
    }
  }
  if (systems > 0) add_file_results(experiment, marks.front(), folds, report);
  return report;
}

}  // namespace jazzccg
