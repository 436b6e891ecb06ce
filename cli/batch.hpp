#pragma once

#include <functional>
#include <string>

#include "cli/options.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg::cli {

/// What to write for each tune of a call.
struct Batch {
  std::function<std::string(const Tune&)> view;  ///< Runs on any thread.
  std::string header;                            ///< Before the first tune.
  std::string separator;                         ///< Between tunes.
  /// If set, takes each tune's title and text, in order, in place of the call's output.
  std::function<void(const std::string&, const std::string&)> deliver;
};

/// Streams the call's tunes through a bounded parallel pipeline, in order. A bad tune is reported and
/// the rest are still done. Returns the exit status.
int run_batch(const Options& options, const Batch& batch);

}  // namespace jazzccg::cli
