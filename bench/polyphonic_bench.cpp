#include "bench/data.hpp"
#include "jazzccg/scores.hpp"
#include "tests/support/midi_bytes.hpp"
#include "tests/support/score_text.hpp"

namespace jazzccg::bench {
namespace {

/// One iteration is one chorale, from its compressed file to its analysis.
void read_and_analyze_chorale(benchmark::State& state) {
  const std::vector<Tune> chorales = shared_tunes(state, "chorales");
  const Model& model = Model::builtin();
  for (std::size_t index = 0; state.KeepRunning(); ++index) {
    const Tune tune = with_chords(read_tunes(chorales[index % chorales.size()].origin.file).front(), model);
    benchmark::DoNotOptimize(analyze(tune, model, {.method = Method::polyphonic}));
  }
}

/// One iteration is one song, from its MIDI file to its chords.
void read_midi_song(benchmark::State& state) {
  const std::vector<Tune> songs = shared_tunes(state, "midi");
  const Model& model = Model::builtin();
  for (std::size_t index = 0; state.KeepRunning(); ++index)
    benchmark::DoNotOptimize(with_chords(read_tunes(songs[index % songs.size()].origin.file).front(), model));
}

void read_midi_bars(benchmark::State& state) {
  const std::string bytes = testing::midi_file({testing::pop_song(static_cast<int>(state.range()))});
  const Model& model = Model::builtin();
  while (state.KeepRunning()) benchmark::DoNotOptimize(with_chords(read_chart(bytes).front(), model));
  state.SetComplexityN(state.range());
}

/// Each of `phrases` is two bars of one part, and there are `copies` of each part.
void analyze_texture(benchmark::State& state, const std::vector<std::string>& phrases, int copies) {
  std::vector<std::string> parts;
  for (const std::string& phrase : phrases) {
    std::string part = phrase;
    for (int bars = 2; bars < state.range(); bars += 2) part.append(" | ").append(phrase);
    parts.insert(parts.end(), copies, part);
  }
  const std::string xml = testing::score_xml(parts);
  const Model& model = Model::builtin();
  while (state.KeepRunning()) benchmark::DoNotOptimize(with_chords(read_chart(xml).front(), model));
  state.SetComplexityN(state.range());
}

const std::string melody_bars = "E5 D5:0.5 C5:0.5 A5 F5 | G5:0.5 F5:0.5 E5:0.5 D5:0.5 B4 D5";
const std::string broken_bars =
    "C3:0.5 G3:0.5 E3:0.5 G3:0.5 F3:0.5 C4:0.5 A3:0.5 C4:0.5 | "
    "G3:0.5 D4:0.5 B3:0.5 D4:0.5 G3:0.5 F4:0.5 B3:0.5 F4:0.5";
const std::string block_bars = "C4+E4+G4:2 C4+F4+A4:2 | B3+D4+G4:4";

void by_bars(benchmark::internal::Benchmark* benchmark) {
  benchmark->RangeMultiplier(2)->Range(256, 2048)->Complexity(benchmark::oN)->Unit(benchmark::kMillisecond);
}

BENCHMARK(read_and_analyze_chorale)->Iterations(198 * 3)->Unit(benchmark::kMillisecond);
BENCHMARK(read_midi_song)->Iterations(602)->Unit(benchmark::kMillisecond);
BENCHMARK(read_midi_bars)->Apply(by_bars);
BENCHMARK_CAPTURE(analyze_texture, melody, {melody_bars}, 1)->Apply(by_bars);
BENCHMARK_CAPTURE(analyze_texture, piano, {melody_bars, broken_bars}, 1)->Apply(by_bars);
BENCHMARK_CAPTURE(analyze_texture, orchestra, {melody_bars, broken_bars, block_bars}, 10)->Apply(by_bars);

}  // namespace
}  // namespace jazzccg::bench
