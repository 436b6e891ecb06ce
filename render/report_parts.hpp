#pragma once

#include <string>
#include <vector>

#include "jazzccg/labelled.hpp"

// What every view of a report shows.
namespace jazzccg {

/// How the report was made, in one sentence.
std::string describe_folds(std::size_t tune_count, int folds, const std::vector<std::uint64_t>& seeds);

inline const char* name_of(ScoreWeights weights) {
  return weights == ScoreWeights::paper ? "paper" : "learnt";
}

/// By TSED F. The report must have a result.
const SystemResult& best_system(const Report& report);

std::vector<Confusion> commonest_errors(const SystemResult& system, std::size_t count = 10);
/// Each tune at most once, by its worst run.
std::vector<const TuneResult*> worst_tunes(const SystemResult& system, std::size_t count = 5);

std::string report_json(const Report& report);
std::string report_json(const ScoreReport& report);
std::string report_json(const MeasureReport& report);

}  // namespace jazzccg
