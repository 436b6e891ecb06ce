#include "train/keys/estimator.hpp"

#include <bit>

#include "base/shuffle.hpp"
#include "train/optimisers/adagrad.hpp"
#include "train/optimisers/lbfgs.hpp"
#include "train/training.hpp"

namespace jazzccg::keys {
namespace {

/// Maximises the likelihood of the home keys, with a penalty on the distance from the rules.
void learn_home(const std::vector<const Lesson*>& lessons, std::vector<float>& weights) {
  constexpr float l2 = 4;
  constexpr float excerpt_weight = 0.15F;
  constexpr int iterations = 50;
  const Eigen::VectorXf rules = Eigen::Map<Eigen::VectorXf>(weights.data(), home_weights.size());
  Eigen::Map<Eigen::VectorXf> current(weights.data(), home_weights.size());
  const auto objective = [&](const Eigen::VectorXf& change, Eigen::VectorXf& gradient) {
    current = rules + change;
    gradient = l2 * change;
    double loss = l2 / 2 * change.squaredNorm();
    for (const Lesson* lesson : lessons) {
      const float weight = lesson->is_excerpt ? excerpt_weight : 1;
      ByKey found = home_scores(lesson->evidence.home, weights);
      ByKey right = found;
      loss += weight * (to_probabilities(found, any_key) - to_probabilities(right, lesson->home));
      for (int key = 0; key < key_count; ++key) found[key] = weight * (found[key] - right[key]);
      count_home(lesson->evidence.home, found, {gradient.data(), weights.size()});
    }

    return loss;
  };
  current = rules + minimise(objective, home_weights.size(), iterations, [](int, double) {});
}

/// Maximises the likelihood of the local keys, given the right home key.
void learn_local(std::vector<const Lesson*> lessons, std::vector<float>& weights) {
  constexpr int epochs = 5;
  constexpr std::size_t batch = 8;
  // The cues are many, and would soon learn the songs by heart.
  constexpr float cue_share = 0.3F;
  std::erase_if(lessons, [](const Lesson* lesson) { return !lesson->teaches_changes; });
  const std::vector<float> rules = weights;
  AveragedAdaGrad learnt(weights.size(), /*rate=*/0.1F, /*damping=*/10);
  const auto add_to_rules = [&](std::span<const float> changes) {
    for (int index = 0; index < local_weights.size(); ++index)
      weights[index] = rules[index] + (index < local_weights.cues.start ? 1 : cue_share) * changes[index];
  };
  std::vector<float> gradient(weights.size());

  KeyChain chain;
  std::mt19937_64 random(1);
  for (int epoch = 0; epoch < epochs; ++epoch) {
    shuffle_portably(lessons, random);
    for (std::size_t done = 0; done < lessons.size();) {
      const Lesson& lesson = *lessons[done++];
      chain.score(lesson.evidence.local, weights);
      chain.set_home(std::countr_zero(lesson.home));
      chain.add_gradient(lesson.labels, gradient);
      if (done % batch != 0 && done < lessons.size()) continue;
      for (int index = 0; index < local_weights.size(); ++index) {
        if (gradient[index] != 0) learnt.favour(index, std::exchange(gradient[index], 0.F));
      }
      learnt.step();
      add_to_rules(learnt.current());
    }
  }
  add_to_rules(learnt.mean());
}

}  // namespace

LearntKeys estimate_weights(std::vector<const Lesson*> lessons) {
  // Most weights are of chords that are rare in a key. Dropping the tiny ones shrinks the model file.
  constexpr float least_weight = 0.005F;
  LearntKeys weights = rule_weights(std::ranges::count(lessons, false, &Lesson::is_excerpt));
  learn_home(lessons, weights.home);
  learn_local(std::move(lessons), weights.local);
  for (std::vector<float>* table : {&weights.home, &weights.local}) {
    std::ranges::replace_if(*table, [](float weight) { return std::abs(weight) < least_weight; }, 0.F);
    *table = ModelData::rounded(std::move(*table));
  }
  return weights;
}

void train_keys(const LabelledData& labelled, const Model& parser, const TrainOptions& options,
                ModelData& data) {
  if (options.progress) options.progress("learning the keys");
  std::vector<Lesson> all = lessons_by_rule(labelled.treebank, parser);
  for (const Tune& song : labelled.songs)
    std::ranges::move(lessons_of(song, parser), std::back_inserter(all));
  std::vector<const Lesson*> lessons;
  lessons.reserve(all.size());
  for (const Lesson& lesson : all) lessons.push_back(&lesson);
  LearntKeys weights = estimate_weights(std::move(lessons));
  data.set(home_table, std::move(weights.home));
  data.set(local_table, std::move(weights.local));
  data.training.emplace_back("key labels", files_of(labelled.songs));
  data.training.emplace_back("key songs", std::to_string(labelled.songs.size()));
}

}  // namespace jazzccg::keys
