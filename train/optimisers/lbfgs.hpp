#pragma once

#include <Eigen/Core>
#include <functional>

namespace jazzccg {

/// Returns the loss at a point and fills in its gradient.
using Objective = std::function<double(const Eigen::VectorXf& point, Eigen::VectorXf& gradient)>;

/// Minimises a convex function from the origin by limited-memory BFGS with a backtracking line search.
Eigen::VectorXf minimise(const Objective& objective, Eigen::Index size, int iterations,
                         const std::function<void(int iteration, double loss)>& on_step);

}  // namespace jazzccg
