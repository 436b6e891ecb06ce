#include <fmt/core.h>

#include <algorithm>

#include "models/loglinear/log_linear.hpp"
#include "models/loglinear/weights.hpp"
#include "train/estimators.hpp"
#include "train/loglinear/loss.hpp"
#include "train/loglinear/variants.hpp"
#include "train/optimisers/lbfgs.hpp"

namespace jazzccg {

void estimate_log_linear(const Lexicon& lexicon, std::span<const Example> examples,
                         const TrainOptions& options, ModelData& data) {
  // Most weights are of rare schemas in rare contexts. Dropping the tiny ones shrinks the model file.
  constexpr float least_weight = 0.005F;
  // The margin inflates the weights. Scaling them back changes no ranking, and makes posteriors honest.
  const auto scale = static_cast<float>(1 / (1 + options.margin / 2.5));
  const Moves moves(lexicon);
  const auto too_deep = examples.size() - std::count_if(examples.begin(), examples.end(), fits_lattice);
  if (too_deep == examples.size()) {
    throw Error(fmt::format("every tune has a cadence of more than {} steps, the limit of loglinear",
                            depth_count - 1));
  }
  if (too_deep > 0) data.training.emplace_back("tunes too deep for loglinear", std::to_string(too_deep));
  const std::vector<Example> all = with_variants(lexicon, examples);
  LogLinearLoss loss(moves, all, options.margin);
  const auto objective = [&](const Eigen::VectorXf& weights, Eigen::VectorXf& gradient) {
    gradient = static_cast<float>(options.l2) * weights;
    const auto size = static_cast<std::size_t>(weights.size());
    return options.l2 / 2 * weights.squaredNorm() + loss({weights.data(), size}, {gradient.data(), size});
  };
  Eigen::VectorXf weights =
      minimise(objective, weight_count(moves, ScoreTables(moves)), options.iterations,
               [&](int iteration, double value) {
                 if (options.progress)
                   options.progress(fmt::format("loglinear: step {} of at most {}, loss {:.1f}", iteration,
                                                options.iterations, value));
               });
  weights = (weights.array().abs() < least_weight).select(0, weights * scale);
  data.set(LogLinear::weights_table, {weights.begin(), weights.end()});
}

}  // namespace jazzccg
