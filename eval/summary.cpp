#include "eval/summary.hpp"

#include <algorithm>
#include <map>

#include "eval/calibration.hpp"
#include "eval/significance.hpp"

namespace jazzccg {
namespace {

std::vector<Accuracy> accuracies_of(const std::vector<Tally>& tallies) {
  std::vector<Accuracy> accuracies(tallies.size());
  std::transform(tallies.begin(), tallies.end(), accuracies.begin(), accuracy_of);
  return accuracies;
}

/// Returns each tune's tally, summed over the runs, since a tune is the unit that the tests resample.
std::vector<Tally> score_paths(const Report& report, SystemResult& system) {
  std::vector<Tally> by_tune(report.tunes.size());
  std::vector<Tally> by_run(system.tunes.size() / report.tunes.size());
  std::vector<Tally> by_fold(by_run.size() * report.folds);
  Tally total;
  Tally dependencies;
  bool gives_dependencies = false;
  double covered = 0;
  for (TuneResult& result : system.tunes) {
    const Path& path = result.parse.best.path;
    const Tally tally = tsed(path, report.gold[result.tune].path);
    result.tsed = accuracy_of(tally);
    total += tally;
    by_tune[result.tune] += tally;
    by_run[result.run] += tally;
    if (report.folds > 0) by_fold[result.run * report.folds + result.fold] += tally;
    dependencies += recovered_dependencies(path, report.gold[result.tune].path);
    gives_dependencies =
        gives_dependencies || result.parse.source == Source::grammar || result.parse.source == Source::mixed;
    if (!path.empty()) ++covered;
  }
  system.coverage = 100 * covered / static_cast<double>(system.tunes.size());
  system.tsed = accuracy_of(total);
  std::tie(system.f_low, system.f_high) = bootstrap_interval(by_tune);
  if (gives_dependencies) system.dependencies = accuracy_of(dependencies);
  system.runs = accuracies_of(by_run);
  system.folds = accuracies_of(by_fold);
  return by_tune;
}

void score_schemas(const Report& report, SystemResult& system) {
  std::map<std::pair<std::string, std::string>, int> pairs;
  std::vector<Guess> guesses;
  double right = 0;
  double all = 0;
  for (const TuneResult& result : system.tunes) {
    const std::vector<ChordReading>& gold = report.gold[result.tune].chords;
    const std::vector<ChordReading>& read = result.parse.best.chords;
    for (std::size_t chord = 0; chord < gold.size(); ++chord) {
      if (!gold[chord].point) continue;
      ++all;
      if (chord >= read.size()) continue;
      const bool is_right = read[chord].schema == gold[chord].schema;
      if (is_right) ++right;
      if (!read[chord].schema.empty()) ++pairs[{gold[chord].schema, read[chord].schema}];
      if (read[chord].confidence) guesses.push_back({*read[chord].confidence, is_right});
    }
  }
  system.calibration_error = calibrate(guesses, system.calibration);
  if (pairs.empty()) return;
  system.schema_accuracy = 100 * right / all;
  for (const auto& [pair, count] : pairs) system.confusions.push_back({pair.first, pair.second, count});
  std::stable_sort(system.confusions.begin(), system.confusions.end(),
                   [](const Confusion& a, const Confusion& b) { return a.count > b.count; });
}

}  // namespace

void summarise(Report& report) {
  std::vector<std::vector<Tally>> tallies;
  for (SystemResult& system : report.results) {
    tallies.push_back(score_paths(report, system));
    score_schemas(report, system);
  }
  for (std::size_t a = 1; a < tallies.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      report.comparisons.push_back(
          {report.results[a].parser, report.results[b].parser, shuffling_p_values(tallies[a], tallies[b])});
    }
  }
}

}  // namespace jazzccg
