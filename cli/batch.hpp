#pragma once

#include <functional>
#include <string>

#include "cli/options.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg::cli {

/// Hands on one tune's result. Deliveries run one at a time, in the order of the tunes.
using Delivery = std::function<void()>;

/// What to write for each tune of a call.
struct Batch {
  std::function<std::string(const Tune&)> view;  ///< Runs on any thread. A score comes with its chords.
  std::string header;                            ///< Before the first tune.
  std::string separator;                         ///< Between tunes.
  /// If set, runs in place of `view`, and the call's output is left to its deliveries.
  std::function<Delivery(const Tune&)> prepare;
};

/// Streams the call's tunes through a bounded parallel pipeline, in order. A bad tune is reported and
/// the rest are still done. Returns the exit status.
int run_batch(const Options& options, const Batch& batch);

}  // namespace jazzccg::cli
