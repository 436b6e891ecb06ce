// The C++ side of calls.py, which times the same calls from Python.
#include <benchmark/benchmark.h>

#include "jazzccg/analysis.hpp"
#include "jazzccg/model.hpp"
#include "jazzccg/read.hpp"

namespace jazzccg::bench {
namespace {

void short_call(benchmark::State& state, bool reads, bool analyzes) {
  const std::string chart = "Cmaj7 | Em7 A7 | Dm7 Db7 | C6";
  const Model& model = Model::builtin();
  std::vector<Tune> tunes = read_chart(chart);
  while (state.KeepRunning()) {
    if (reads) tunes = read_chart(chart);
    if (analyzes) {
      benchmark::DoNotOptimize(analyze(tunes.front(), model));
    } else {
      benchmark::DoNotOptimize(model.parse(tunes.front()));
    }
  }
}

BENCHMARK_CAPTURE(short_call, parse_tune, false, false);
BENCHMARK_CAPTURE(short_call, parse_text, true, false);
BENCHMARK_CAPTURE(short_call, analyze_tune, false, true);
BENCHMARK_CAPTURE(short_call, analyze_text, true, true);

}  // namespace
}  // namespace jazzccg::bench
