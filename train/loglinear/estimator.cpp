#include <fmt/core.h>

#include <algorithm>

#include "models/loglinear/log_linear.hpp"
#include "models/loglinear/weights.hpp"
#include "train/estimators.hpp"
#include "train/loglinear/loss.hpp"
#include "train/loglinear/variants.hpp"
#include "train/optimisers/lbfgs.hpp"

namespace jazzccg {

namespace {

/// Adds to `weights` those that `moves` has beyond them.
void learn_further(const Moves& moves, const std::vector<Example>& examples, const TrainOptions& options,
                   int iterations, Eigen::VectorXf& weights) {
  const int size = weight_count(moves, ScoreTables(moves));
  const Eigen::Index added = size - weights.size();
  if (added == 0) return;
  weights.conservativeResize(size);
  LogLinearLoss loss(moves, examples, options.margin);
  Eigen::VectorXf whole_gradient = Eigen::VectorXf::Zero(size);
  const auto objective = [&](const Eigen::VectorXf& point, Eigen::VectorXf& gradient) {
    weights.tail(added) = point;
    whole_gradient.tail(added) = static_cast<float>(options.l2) * point;
    const double value =
        options.l2 / 2 * point.squaredNorm() +
        loss({weights.data(), weights.data() + size}, {whole_gradient.data(), whole_gradient.data() + size});
    gradient = whole_gradient.tail(added);
    return value;
  };
  weights.tail(added) = minimise(objective, added, iterations, [&](int iteration, double value) {
    if (options.progress)
      options.progress(
          fmt::format("loglinear: step {} of at most {}, loss {:.1f}", iteration, iterations, value));
  });
}

}  // namespace

void estimate_log_linear(const Lexicon& lexicon, std::span<const Example> examples,
                         const TrainOptions& options, ModelData& data) {
  // Most weights are of rare schemas in rare contexts. Dropping the tiny ones shrinks the model file.
  constexpr float least_weight = 0.005F;
  // The margin inflates the weights. Scaling them back changes no ranking, and makes posteriors honest.
  const auto scale = static_cast<float>(1 / (1 + options.margin / 2.5));

  const auto too_deep = examples.size() - std::count_if(examples.begin(), examples.end(), fits_lattice);
  if (too_deep == examples.size()) {
    throw Error(fmt::format("every tune has a cadence of more than {} steps, the limit of loglinear",
                            depth_count - 1));
  }
  if (too_deep > 0) data.training.emplace_back("tunes too deep for loglinear", std::to_string(too_deep));
  // Breaks are learnt last and alone, so that the made examples of them disturb nothing else.
  Eigen::VectorXf weights;
  learn_further(Moves(lexicon, false), with_variants(lexicon, examples), options, options.iterations,
                weights);
  const Eigen::Index any_break = weights.size();
  learn_further(Moves(lexicon), with_unresolved_variants(lexicon, examples), options,
                std::min(options.iterations, 12), weights);
  weights = (weights.array().abs() < least_weight).select(0, weights * scale);
  // Analysts let a dominant wait long for its resolution before they give it up.
  if (any_break < weights.size()) weights[any_break] -= 2;
  data.set(LogLinear::weights_table, {weights.begin(), weights.end()});
}

}  // namespace jazzccg
