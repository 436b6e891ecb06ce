#include "bench/data.hpp"
#include "jazzccg/model.hpp"
#include "jazzccg/reharmonize.hpp"

namespace jazzccg::bench {
namespace {

void reharmonize_783_tunes(benchmark::State& state) {
  const std::vector<Tune> tunes = shared_tunes(state, "jht/treebank.json");
  double variants = 0;
  while (state.KeepRunning()) {
    for (const Tune& tune : tunes)
      variants += static_cast<double>(reharmonize(tune, Model::builtin()).size());
  }
  state.counters["per_variant"] = {variants, benchmark::Counter::kIsRate | benchmark::Counter::kInvert};
}

BENCHMARK(reharmonize_783_tunes)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace jazzccg::bench
