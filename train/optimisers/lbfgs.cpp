#include "train/optimisers/lbfgs.hpp"

#include <cmath>
#include <deque>
#include <utility>
#include <vector>

#include "jazzccg/stop.hpp"

namespace jazzccg {
namespace {

struct Curvature {
  Eigen::VectorXf step;
  Eigen::VectorXf gradient_change;
  float product;
};

/// The two-loop recursion: the gradient times the inverse Hessian that the latest steps imply.
Eigen::VectorXf newton_direction(const std::deque<Curvature>& history, const Eigen::VectorXf& gradient) {
  if (history.empty()) return -gradient.normalized();
  Eigen::VectorXf direction = -gradient;
  std::vector<float> shares(history.size());
  for (std::size_t index = history.size(); index-- > 0;) {
    shares[index] = history[index].step.dot(direction) / history[index].product;
    direction -= shares[index] * history[index].gradient_change;
  }
  direction *= history.back().product / history.back().gradient_change.squaredNorm();
  for (std::size_t index = 0; index < history.size(); ++index) {
    const Curvature& pair = history[index];
    direction += (shares[index] - pair.gradient_change.dot(direction) / pair.product) * pair.step;
  }
  return direction;
}

}  // namespace

Eigen::VectorXf minimise(const Objective& objective, Eigen::Index size, int iterations,
                         const std::function<void(int, double)>& on_step) {
  constexpr std::size_t memory = 8;
  constexpr int most_halvings = 12;
  constexpr double sufficient_share = 1e-4;
  constexpr double tolerance = 1e-4;
  Eigen::VectorXf point = Eigen::VectorXf::Zero(size);
  Eigen::VectorXf gradient(size);
  Eigen::VectorXf next_gradient(size);
  double loss = objective(point, gradient);
  std::deque<Curvature> history;
  for (int iteration = 1; iteration <= iterations; ++iteration) {
    StopWhen::check();
    Eigen::VectorXf step = newton_direction(history, gradient);
    double next_loss = objective(point + step, next_gradient);
    for (int halvings = 0; !(next_loss <= loss + sufficient_share * step.dot(gradient)); ++halvings) {
      if (halvings == most_halvings) return point;
      step /= 2;
      next_loss = objective(point + step, next_gradient);
    }
    point += step;
    const float product = step.dot(next_gradient - gradient);
    if (product > 0) history.push_back({std::move(step), next_gradient - gradient, product});
    if (history.size() > memory) history.pop_front();
    gradient.swap(next_gradient);
    const double gain = std::exchange(loss, next_loss) - next_loss;
    on_step(iteration, loss);
    if (gain <= tolerance * std::abs(loss)) break;
  }
  return point;
}

}  // namespace jazzccg
