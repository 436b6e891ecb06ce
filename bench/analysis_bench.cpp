#include "bench/data.hpp"
#include "jazzccg/analysis.hpp"
#include "jazzccg/model.hpp"

namespace jazzccg::bench {
namespace {

void analyze_each(benchmark::State& state, const std::vector<Tune>& tunes) {
  const AnalysisOptions options{.method = chart_methods.at(state.range())};
  const Model& model = Model::builtin();
  state.SetLabel(std::string(to_string(options.method)));
  while (state.KeepRunning()) {
    for (const Tune& tune : tunes) benchmark::DoNotOptimize(analyze(tune, model, options));
  }
}

void analyze_783_tunes(benchmark::State& state) {
  analyze_each(state, shared_tunes(state, "jht/treebank.json"));
}

/// Chords that suit many keys at once leave `segmentation` the most to search.
void analyze_4000_chords(benchmark::State& state) {
  std::string chart;
  for (int line = 0; line < 1000; ++line) chart += "C | Am | F | G |\n";
  analyze_each(state, read_chart(chart));
}

void for_each_method(benchmark::internal::Benchmark* benchmark) {
  benchmark->DenseRange(0, static_cast<int>(chart_methods.size()) - 1)->Unit(benchmark::kMillisecond);
}

BENCHMARK(analyze_783_tunes)->Apply(for_each_method);
BENCHMARK(analyze_4000_chords)->Apply(for_each_method);

}  // namespace
}  // namespace jazzccg::bench
