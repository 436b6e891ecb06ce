#include "bench/data.hpp"
#include "jazzccg/trees.hpp"

namespace jazzccg::bench {
namespace {

/// The argument says whether the model is learnt or goes by rule. Times include the parse and the keys.
void find_trees(benchmark::State& state, const std::vector<Tune>& trees, const std::vector<Tune>& tunes) {
  if (trees.empty()) return;
  const Model model = state.range() == 0 ? Model::builtin() : train_model({.trees = trees});
  state.SetLabel(state.range() == 0 ? "rules" : "learnt");
  while (state.KeepRunning()) {
    for (const Tune& tune : tunes) benchmark::DoNotOptimize(analyze(tune, model, {.method = Method::tree}));
  }
}

void trees_of_150_tunes(benchmark::State& state) {
  const std::vector<Tune> trees = shared_tunes(state, "trees/trees.jsonl");
  find_trees(state, trees, trees);
}

void tree_of_10000_chords(benchmark::State& state) {
  std::string chart;
  for (int line = 0; line < max_chords / 8; ++line) chart += "Cmaj7 Am7 | Dm7 G7 | Em7 A7 | Dm7 G7 |\n";
  find_trees(state, shared_tunes(state, "trees/trees.jsonl"), read_chart(chart));
}

void cross_validate_150_trees(benchmark::State& state) {
  const std::vector<Tune> trees = shared_tunes(state, "trees/trees.jsonl");
  while (state.KeepRunning()) benchmark::DoNotOptimize(cross_validate_trees(trees));
}

BENCHMARK(trees_of_150_tunes)->DenseRange(0, 1)->Unit(benchmark::kMillisecond);
BENCHMARK(tree_of_10000_chords)->DenseRange(0, 1)->Unit(benchmark::kMillisecond);
BENCHMARK(cross_validate_150_trees)->Unit(benchmark::kSecond)->UseRealTime()->MeasureProcessCPUTime();

}  // namespace
}  // namespace jazzccg::bench
