#include "bench/data.hpp"
#include "jazzccg/views.hpp"
#include "jazzccg/write.hpp"
#include "models/file/model_file.hpp"
#include "models/parts.hpp"
#include "music/chords/symbol.hpp"

namespace jazzccg::bench {
namespace {

constexpr const char* jazz_corpus = "jazz-corpus/chord_corpus.txt";

/// Runs `work` on each tune, and reports the time per tune and the chords per second.
template <class Work>
void time_each(benchmark::State& state, const std::vector<Tune>& tunes, Work work) {
  if (tunes.empty()) return;
  double chords = 0;
  for (const Tune& tune : tunes) chords += static_cast<double>(tune.chords.size());
  work(0);
  while (state.KeepRunning()) {
    for (std::size_t index = 0; index < tunes.size(); ++index) benchmark::DoNotOptimize(work(index));
  }
  constexpr auto rate = benchmark::Counter::kIsIterationInvariantRate;
  state.counters["per_tune"] = {static_cast<double>(tunes.size()), rate | benchmark::Counter::kInvert};
  state.counters["chords"] = {chords, rate};
}

ParseOptions parser_of(benchmark::State& state) {
  const Parser parser = all_parsers.at(state.range(0));
  state.SetLabel(std::string(to_string(parser)));
  return {.parser = parser};
}

void time_parsing(benchmark::State& state, const std::vector<Tune>& tunes) {
  const ParseOptions options = parser_of(state);
  time_each(state, tunes, [&](std::size_t index) { return Model::builtin().parse(tunes[index], options); });
}

void parse_corpus(benchmark::State& state) { time_parsing(state, shared_tunes(state, jazz_corpus)); }
void parse_real_charts(benchmark::State& state) {
  time_parsing(state, shared_tunes(state, "jht/treebank.json"));
}

/// From a line of JSON to a line of JSON.
void read_parse_write_corpus(benchmark::State& state) {
  const ParseOptions options = parser_of(state);
  const std::vector<Tune> tunes = shared_tunes(state, jazz_corpus);
  std::vector<std::string> lines(tunes.size());
  std::transform(tunes.begin(), tunes.end(), lines.begin(), [](const Tune& tune) { return to_jsonl(tune); });
  time_each(state, tunes, [&](std::size_t index) {
    const std::vector<Tune> read = read_chart(lines[index], {.format = "jsonl"});
    return to_jsonl(read.front(), Model::builtin().parse(read.front(), options));
  });
}

/// The corpus's tunes, played one after the other up to a length.
void parse_by_length(benchmark::State& state) {
  const std::vector<Tune> tunes = shared_tunes(state, jazz_corpus);
  if (tunes.empty()) return;
  const auto length = static_cast<std::size_t>(state.range(1));
  std::string chart;
  for (std::size_t tune = 0, chords = 0; chords < length; tune = (tune + 1) % tunes.size()) {
    for (const Chord& chord : tunes[tune].chords) {
      if (chords++ < length) chart += plain_symbol(*chord.root, chord.quality) + " | ";
    }
  }
  time_parsing(state, read_chart(chart));
}

void lattice_by_kernels(benchmark::State& state) {
  const Kernels& kernels = *usable_kernels().at(state.range(0));
  state.SetLabel(kernels.name);
  const std::vector<Tune> tunes = shared_tunes(state, jazz_corpus);
  std::vector<Sentence> sentences(tunes.size());
  std::transform(tunes.begin(), tunes.end(), sentences.begin(), sentence_of);
  Lattice lattice(kernels);
  time_each(state, tunes, [&](std::size_t index) {
    parts_of(Model::builtin()).log_linear().score(sentences[index], lattice);
    const double best = lattice.best(1).front().score;
    return best - lattice.forward_backward();
  });
}

void train_on_corpus(benchmark::State& state) {
  const std::vector<Tune> tunes = shared_tunes(state, jazz_corpus);
  while (!tunes.empty() && state.KeepRunning()) benchmark::DoNotOptimize(train(tunes));
}

/// From the bytes of a model file to the first parse.
void load_model(benchmark::State& state) {
  const ParseOptions options = parser_of(state);
  const std::string bytes = Model::builtin().to_bytes();
  const Tune tune = read_chart("Dm7 G7 C").front();
  while (state.KeepRunning()) benchmark::DoNotOptimize(make_model(decode_model(bytes)).parse(tune, options));
}

BENCHMARK(parse_corpus)->DenseRange(0, 3)->Unit(benchmark::kMillisecond);
BENCHMARK(parse_real_charts)->DenseRange(0, 3)->Unit(benchmark::kMillisecond);
BENCHMARK(read_parse_write_corpus)->DenseRange(0, 3)->Unit(benchmark::kMillisecond);
BENCHMARK(parse_by_length)->ArgsProduct({{0, 1, 2, 3}, {400, 4000}})->Unit(benchmark::kMillisecond);
BENCHMARK(lattice_by_kernels)
    ->DenseRange(0, static_cast<int>(usable_kernels().size()) - 1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(train_on_corpus)->Unit(benchmark::kMillisecond);
BENCHMARK(load_model)->DenseRange(0, 3)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace jazzccg::bench
