#pragma once

#include <cstdint>
#include <random>
#include <span>
#include <vector>

#include "base/shuffle.hpp"
#include "models/model_data.hpp"
#include "train/optimisers/adagrad.hpp"

namespace jazzccg::polyphonic {

struct HingeSettings {
  int weights = 0;
  int epochs = 0;
  float rate = 0;
  float damping = 0;
  float dropout = 0;  ///< The share of the weights that each lesson must do without.
};

/// A structured hinge loss, for every style. `correct(lesson, weights, favour)` favours the features of the
/// analyst's path over those of the best one that is found when wrong nodes have a head start. The same
/// lessons give the same weights, rounded as in a model file.
template <class Lesson>
std::vector<float> minimise_hinge_loss(std::vector<const Lesson*> lessons, HingeSettings settings,
                                       const auto& correct) {
  AveragedAdaGrad learnt(settings.weights, settings.rate, settings.damping);
  std::mt19937_64 random(1);
  // Each lesson takes its mask from a random place in one long list.
  constexpr std::size_t places = 1 << 16;
  std::vector<float> masks(settings.weights + places);
  for (float& mask : masks)
    mask = static_cast<float>(random() % 1000) < 1000 * settings.dropout ? 0 : 1 / (1 - settings.dropout);
  std::vector<float> thinned(settings.weights);
  for (int epoch = 0; epoch < settings.epochs; ++epoch) {
    shuffle_portably(lessons, random);
    for (const Lesson* lesson : lessons) {
      const float* mask = masks.data() + random() % places;
      const std::span<const float> current = learnt.current();
      for (std::size_t weight = 0; weight < thinned.size(); ++weight)
        thinned[weight] = mask[weight] * current[weight];
      correct(*lesson, std::span<const float>(thinned), [&](int weight, float amount) {
        if (mask[weight] > 0) learnt.favour(weight, amount);
      });
      learnt.step();
    }
  }
  return ModelData::rounded(learnt.mean());
}

}  // namespace jazzccg::polyphonic
