#include <benchmark/benchmark.h>

#include <string>

#include "bench/data.hpp"
#include "jazzccg/write.hpp"

namespace jazzccg {
namespace {

Tune forty_chord_tune() {
  std::string chart;
  for (int line = 0; line < 5; ++line) chart += "Cmaj7 | Em7b5 A7b9 | Dm7 / / Ab7 | G7sus4 G7/B | C6 |\n";
  return read_chart(chart).at(0);
}

void read_json_line(benchmark::State& state) {
  constexpr int lines = 1000;
  const std::string line = to_jsonl(forty_chord_tune());
  std::string bytes;
  for (int count = 0; count < lines; ++count) bytes += line;
  while (state.KeepRunningBatch(lines)) {
    for (auto reader = TuneReader::from_bytes(bytes, "bench"); const auto pending = reader.next();) {
      benchmark::DoNotOptimize((*pending)());
    }
  }
}
BENCHMARK(read_json_line)->Unit(benchmark::kMicrosecond);

void write_json_line(benchmark::State& state) {
  const Tune tune = forty_chord_tune();
  while (state.KeepRunning()) benchmark::DoNotOptimize(to_jsonl(tune));
}
BENCHMARK(write_json_line)->Unit(benchmark::kMicrosecond);

void read_public_file(benchmark::State& state, const char* name) {
  if (bench::shared_tunes(state, name).empty()) return;
  while (state.KeepRunning()) benchmark::DoNotOptimize(bench::shared_tunes(state, name));
}
BENCHMARK_CAPTURE(read_public_file, ireal_1460_tunes, "charts/ireal/jazz1460.txt")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(read_public_file, jht_783_tunes, "jht/treebank.json")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(read_public_file, corpus_76_tunes, "jazz-corpus/chord_corpus.txt")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(read_public_file, musicxml_10_archives, "charts/musicxml/openewld")
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace jazzccg
