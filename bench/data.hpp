#pragma once

#include <benchmark/benchmark.h>

#include <filesystem>
#include <vector>

#include "jazzccg/read.hpp"

namespace jazzccg::bench {

/// The tunes of a file of the public data. Without it, the benchmark is skipped and there are none.
inline std::vector<Tune> shared_tunes(benchmark::State& state, const char* relative) {
  const std::filesystem::path path = std::filesystem::path(JAZZCCG_SOURCE_DIR) / "../shared/data" / relative;
  if (std::filesystem::exists(path)) return read_tunes(path);
  state.SkipWithError("the public data is not in ../shared/data");
  return {};
}

}  // namespace jazzccg::bench
