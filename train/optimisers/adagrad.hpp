#pragma once

#include <cmath>
#include <span>
#include <utility>
#include <vector>

#include "jazzccg/stop.hpp"

namespace jazzccg {

/// AdaGrad steps on sparse gradients, and the mean of the weights over all steps.
class AveragedAdaGrad {
 public:
  /// `damping` is added to each weight's sum of squared gradients, so that rare features start slowly.
  AveragedAdaGrad(std::size_t size, float rate, float damping)
      : rate_(rate), damping_(damping), current_(size), wanted_(size), squares_(size), lateness_(size) {}

  std::span<const float> current() const { return current_; }

  /// Notes that the next step should raise a weight; `amount` is minus the gradient of the loss.
  void favour(int weight, float amount) {
    if (wanted_[weight] == 0) touched_.push_back(weight);
    wanted_[weight] += amount;
  }

  void step() {
    StopWhen::check();
    for (const int weight : touched_) {
      const float wanted = std::exchange(wanted_[weight], 0.F);
      if (wanted == 0) continue;
      squares_[weight] += wanted * wanted;
      const float change = rate_ * wanted / std::sqrt(damping_ + squares_[weight]);
      current_[weight] += change;
      lateness_[weight] += steps_ * change;
    }
    touched_.clear();
    ++steps_;
  }

  std::vector<float> mean() const {
    std::vector<float> means = current_;
    for (std::size_t weight = 0; steps_ > 0 && weight < means.size(); ++weight)
      means[weight] -= static_cast<float>(lateness_[weight] / steps_);
    return means;
  }

 private:
  float rate_;
  float damping_;
  std::vector<float> current_;
  std::vector<float> wanted_;
  std::vector<float> squares_;
  std::vector<double> lateness_;  ///< Each change times the steps before it.
  std::vector<int> touched_;
  double steps_ = 0;
};

}  // namespace jazzccg
