// Every entry point refuses a tune that no reader would give.
#include <gmock/gmock.h>

#include <cmath>
#include <functional>

#include "jazzccg/analysis_views.hpp"
#include "jazzccg/labelled.hpp"
#include "jazzccg/read.hpp"
#include "jazzccg/reharmonize.hpp"
#include "jazzccg/write.hpp"

namespace jazzccg {
namespace {

TEST(HandBuiltTune, IsRefusedAtEveryEntryPointWithThePlaceOfItsFault) {
  const Model& model = Model::builtin();
  const Tune sound = read_chart("Dm7 G7 | C | A7").front();
  const Parse parse = model.parse(sound);
  const Analysis analysis = analyze(sound, model);
  const std::vector<std::pair<std::string, std::function<void(Tune&)>>> faults = {
      {"chord 1: its bar", [](Tune& tune) { tune.bars.clear(); }},
      {"chord 2: its bar", [](Tune& tune) { tune.chords[1].bar = 0; }},
      {"chord 3: it does not start in its bar", [](Tune& tune) { tune.chords[2].bar = 3; }},
      {"chord 3: it starts before", [](Tune& tune) { tune.chords[2].onset = 1; }},
      {"chord 1: it needs", [](Tune& tune) { tune.chords[0].duration = std::nan(""); }},
      {"chord 4: it needs", [](Tune& tune) { tune.chords[3].duration = 1e300; }},
      {"chord 1: its root", [](Tune& tune) { tune.chords[0].root = NoteName{1 << 30}; }},
      {"chord 1: its quality", [](Tune& tune) { tune.chords[0].quality.third = static_cast<Third>(9); }},
      {"bar 2: its metre", [](Tune& tune) { tune.bars[1].meter.unit = 0; }},
      {"bar 2: it does not start", [](Tune& tune) { tune.bars[1].onset = 5; }},
      {"bar 3: it needs", [](Tune& tune) { tune.bars[2].duration = -4; }},
      {"the metre", [](Tune& tune) { tune.meter.beats = 0; }},
      {"a key", [](Tune& tune) { tune.key = Key{{}, static_cast<Mode>(7)}; }},
  };
  const std::vector<std::function<void(const Tune&)>> entry_points = {
      [&](const Tune& tune) { model.parse(tune); },
      [&](const Tune& tune) { analyze(tune, model, {.method = Method::window}); },
      [&](const Tune& tune) { reharmonize(tune, model); },
      [&](const Tune& tune) { to_text(tune, parse); },
      [&](const Tune& tune) { to_svg(tune, analysis); },
      [](const Tune& tune) { to_jsonl(tune); },
      [](const Tune& tune) { to_chart_text(tune); },
      [](const Tune& tune) { to_musicxml(tune); },
      [](const Tune& tune) { to_ireal(tune); },
      [](const Tune& tune) { transposed(tune, 1); },
      [](const Tune& tune) { train({tune}); },
      [](const Tune& tune) { train_model({.songs = {tune}}); },
  };
  for (const auto& [words, spoil] : faults) {
    Tune tune = sound;
    spoil(tune);
    for (const auto& enter : entry_points) {
      EXPECT_THAT([&] { enter(tune); }, ::testing::ThrowsMessage<Error>(::testing::HasSubstr(words)))
          << "entry point " << &enter - entry_points.data();
    }
  }
}

}  // namespace
}  // namespace jazzccg
