// Joins the two parts of a model: the parsers and the weights of `polyphonic`.
#include "train/polyphonic/training.hpp"

#include <fmt/format.h>

#include <set>

#include "models/parts.hpp"
#include "train/polyphonic/estimator.hpp"

namespace jazzccg {
namespace {

constexpr const char* taken_from_builtin = "from the built-in model";

bool is_about_scores(const std::pair<std::string, std::string>& entry) {
  return entry.first.starts_with("score");
}

std::vector<float> learn_score_weights(const std::vector<AnalysedScore>& scores) {
  std::vector<std::vector<polyphonic::Lesson>> by_score;
  by_score.reserve(scores.size());
  std::vector<const polyphonic::Lesson*> lessons;
  for (const AnalysedScore& score : scores) {
    by_score.push_back(polyphonic::lessons_of(score, by_score.size()));
    for (const polyphonic::Lesson& lesson : by_score.back()) lessons.push_back(&lesson);
  }
  return polyphonic::estimate_weights(std::move(lessons));
}

void record_scores(const std::vector<AnalysedScore>& scores, const std::string& credit, ModelData& data) {
  std::set<std::string> analysts;
  std::size_t rows = 0;
  for (const AnalysedScore& score : scores) {
    analysts.insert(score.analysts.begin(), score.analysts.end());
    rows += score.rows.size();
  }
  std::erase_if(data.training, is_about_scores);
  data.training.emplace_back("scores", std::to_string(scores.size()));
  data.training.emplace_back("score numerals", std::to_string(rows));
  if (!analysts.empty())
    data.training.emplace_back("score analysts", fmt::to_string(fmt::join(analysts, ", ")));
  if (!credit.empty()) data.training.emplace_back("score credit", credit);
}

}  // namespace

Model with_builtin_score_weights(const Model& parsers) {
  ModelData data = parts_of(parsers).data();
  const ModelData& builtin = parts_of(Model::builtin()).data();
  if (const auto table = builtin.tables.find(polyphonic::weights::table_name); table != builtin.tables.end())
    data.tables.insert(*table);
  data.training.emplace_back("score weights", taken_from_builtin);
  std::ranges::copy_if(builtin.training, std::back_inserter(data.training), is_about_scores);
  return make_model(std::move(data));
}

Model train_with_scores(const std::vector<Tune>& treebank, const std::vector<AnalysedScore>& scores,
                        const TrainOptions& options) {
  if (scores.empty()) return train(treebank, options);
  ModelData data = parts_of(treebank.empty() ? Model::builtin() : train(treebank, options)).data();
  if (treebank.empty()) data.training.emplace(data.training.begin(), "parsers", taken_from_builtin);
  if (options.progress) options.progress("learning the weights of polyphonic");
  data.set(polyphonic::weights::table_name, learn_score_weights(scores));
  record_scores(scores, options.credit, data);
  return make_model(std::move(data));
}

}  // namespace jazzccg
