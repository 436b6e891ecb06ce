#include "render/report_parts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "render/wording.hpp"

namespace jazzccg {

std::string describe_folds(std::size_t tune_count, int folds, const std::vector<std::uint64_t>& seeds) {
  const std::string tunes = counted(tune_count, "tune");
  if (folds == 0) return fmt::format("Evaluation on {}.", tunes);
  const std::string order = seeds.empty() ? "in consecutive blocks"
                                          : fmt::format("shuffled with seed{} {}",
                                                        seeds.size() > 1 ? "s" : "", fmt::join(seeds, ", "));
  return fmt::format("{}-fold cross-validation on {}, {}.", folds, tunes, order);
}

const SystemResult& best_system(const Report& report) {
  return *std::max_element(report.results.begin(), report.results.end(),
                           [](const auto& a, const auto& b) { return a.tsed.f < b.tsed.f; });
}

std::vector<Confusion> commonest_errors(const SystemResult& system, std::size_t count) {
  std::vector<Confusion> errors;
  for (const Confusion& pair : system.confusions) {
    if (pair.gold != pair.predicted && errors.size() < count) errors.push_back(pair);
  }
  return errors;
}

std::vector<const TuneResult*> worst_tunes(const SystemResult& system, std::size_t count) {
  std::vector<const TuneResult*> ranked;
  for (const TuneResult& result : system.tunes) {
    if (result.tsed.f < 100) ranked.push_back(&result);
  }
  std::stable_sort(ranked.begin(), ranked.end(),
                   [](const auto* a, const auto* b) { return a->tsed.f < b->tsed.f; });
  std::vector<const TuneResult*> worst;
  for (const TuneResult* result : ranked) {
    const bool is_new = std::none_of(worst.begin(), worst.end(),
                                     [&](const auto* other) { return other->tune == result->tune; });
    if (is_new && worst.size() < count) worst.push_back(result);
  }
  return worst;
}

}  // namespace jazzccg
