#include "train/polyphonic/training.hpp"

#include <fmt/format.h>

#include <set>

#include "jazzccg/stop.hpp"
#include "music/validate.hpp"
#include "train/polyphonic/estimator.hpp"
#include "train/polyphonic/pop_estimator.hpp"

namespace jazzccg {
namespace {

template <class Lesson>
std::vector<const Lesson*> addresses_of(const std::vector<Lesson>& lessons) {
  std::vector<const Lesson*> addresses;
  addresses.reserve(lessons.size());
  for (const Lesson& lesson : lessons) addresses.push_back(&lesson);
  return addresses;
}

/// What the training record says of one style's scores.
struct StyleRecord {
  std::size_t scores = 0;
  std::size_t rows = 0;
  std::set<std::string> analysts;

  void add(const AnalysedScore& score) {
    ++scores;
    rows += score.rows.size();
    analysts.insert(score.analysts.begin(), score.analysts.end());
  }

  void write(const std::string& part, const char* of_scores, const char* of_rows, const TrainOptions& options,
             TrainingRecord& record) const {
    record.emplace_back(of_scores, std::to_string(scores));
    record.emplace_back(of_rows, std::to_string(rows));
    if (!analysts.empty()) record.emplace_back(part + " analysts", fmt::to_string(fmt::join(analysts, ", ")));
    if (!options.credit.empty()) record.emplace_back(part + " credit", options.credit);
  }
};

}  // namespace

void train_polyphonic(const std::vector<AnalysedScore>& scores, const TrainOptions& options,
                      ModelData& data) {
  if (options.progress) options.progress("learning to find chords in notes");
  std::vector<polyphonic::Lesson> classical_lessons;
  std::vector<polyphonic::pop::Lesson> pop_lessons;
  StyleRecord classical;
  StyleRecord pop;
  for (const AnalysedScore& score : scores) {
    StopWhen::check();
    validate(score.tune);
    if (score.style == ScoreStyle::pop) {
      pop_lessons.push_back(polyphonic::pop::lesson_of(score));
      pop.add(score);
    } else {
      for (polyphonic::Lesson& lesson : polyphonic::lessons_of(score, classical.scores))
        classical_lessons.push_back(std::move(lesson));
      classical.add(score);
    }
  }
  if (classical.scores > 0) {
    data.set(polyphonic::weights::table_name, polyphonic::estimate_weights(addresses_of(classical_lessons)));
    classical.write("score", "scores", "score numerals", options, data.training);
  }
  if (pop.scores > 0) {
    data.set(polyphonic::pop::table_name, polyphonic::pop::estimate_weights(addresses_of(pop_lessons)));
    pop.write("pop", "pop songs", "pop chords", options, data.training);
  }
}

}  // namespace jazzccg
