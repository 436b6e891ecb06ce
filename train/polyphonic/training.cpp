#include "train/polyphonic/training.hpp"

#include <fmt/format.h>

#include <set>

#include "train/polyphonic/estimator.hpp"

namespace jazzccg {

void train_polyphonic(const std::vector<AnalysedScore>& scores, const TrainOptions& options,
                      ModelData& data) {
  if (options.progress) options.progress("learning the weights of polyphonic");
  std::vector<std::vector<polyphonic::Lesson>> by_score;
  by_score.reserve(scores.size());
  std::vector<const polyphonic::Lesson*> lessons;
  std::set<std::string> analysts;
  std::size_t rows = 0;
  for (const AnalysedScore& score : scores) {
    by_score.push_back(polyphonic::lessons_of(score, by_score.size()));
    for (const polyphonic::Lesson& lesson : by_score.back()) lessons.push_back(&lesson);
    analysts.insert(score.analysts.begin(), score.analysts.end());
    rows += score.rows.size();
  }
  data.set(polyphonic::weights::table_name, polyphonic::estimate_weights(std::move(lessons)));
  data.training.emplace_back("scores", std::to_string(scores.size()));
  data.training.emplace_back("score numerals", std::to_string(rows));
  if (!analysts.empty())
    data.training.emplace_back("score analysts", fmt::to_string(fmt::join(analysts, ", ")));
  if (!options.credit.empty()) data.training.emplace_back("score credit", options.credit);
}

}  // namespace jazzccg
