#include "bench/data.hpp"
#include "jazzccg/model.hpp"
#include "jazzccg/pictures.hpp"

namespace jazzccg::bench {
namespace {

/// Parsing included.
void page_of_32_bars(benchmark::State& state) {
  const Tune tune = read_tunes(JAZZCCG_SOURCE_DIR "/examples/charts/lanterns.txt").at(0);
  const Model& model = Model::builtin();
  std::size_t bytes = 0;
  while (state.KeepRunning()) {
    const Article article = to_article(tune, model.parse(tune, {.derivation = true}));
    bytes = to_html({&article, 1}).size();
  }
  state.counters["bytes"] = static_cast<double>(bytes);
}

BENCHMARK(page_of_32_bars)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace jazzccg::bench
