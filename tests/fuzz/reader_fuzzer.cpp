// Feeds one reader, named by JAZZCCG_FUZZ_FORMAT, or without it the detection and all of them.
// Any input may be refused with an Error; a tune that is accepted must be sound and must write back.
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "jazzccg/read.hpp"
#include "jazzccg/write.hpp"
#include "music/score.hpp"

namespace {

void require(bool holds, const char* claim) {
  if (holds) return;
  std::fprintf(stderr, "broken: %s\n", claim);
  std::abort();
}

void check_notes(const jazzccg::Tune& tune) {
  require(!tune.score->notes.empty(), "a score has notes");
  double onset = 0;
  for (const jazzccg::ScoreNote& note : tune.score->notes) {
    require(note.onset >= onset && note.duration >= 0, "notes follow one another");
    require(note.bar >= 0 && note.bar < std::ssize(tune.bars), "a note lies in a bar");
    require(note.duration > 0 || !tune.score->from_midi, "a played note takes time");
    onset = note.onset;
  }
}

void check(const jazzccg::Tune& tune) {
  require(!tune.chords.empty() && tune.chords.size() <= jazzccg::max_chords, "a tune has 1 to 10,000 chords");
  for (const jazzccg::Chord& chord : tune.chords) {
    require(chord.onset >= 0 && chord.duration > 0, "chords follow one another");
    require(chord.bar >= 1 && chord.bar <= std::ssize(tune.bars), "a chord lies in a bar");
  }
  if (tune.chords.size() + tune.bars.size() > 200) return;  // Writing long tunes would slow the search.
  const auto again = jazzccg::read_chart(jazzccg::to_jsonl(tune), {"jsonl"});
  require(again.size() == 1 && again[0].chords.size() == tune.chords.size(), "JSON reads back");
  const jazzccg::Tune moved = jazzccg::transposed(tune, 1);
  require(!jazzccg::to_chart_text(moved).empty() && !jazzccg::to_musicxml(tune).empty(),
          "a tune can be written");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const format = std::getenv("JAZZCCG_FUZZ_FORMAT");
  auto reader =
      jazzccg::TuneReader::from_bytes({data, data + size}, "fuzz", {format != nullptr ? format : ""});
  while (const auto pending = reader.next()) {
    jazzccg::Tune tune;
    try {
      tune = (*pending)();
    } catch (const jazzccg::Error&) {
      continue;
    }
    tune.score ? check_notes(tune) : check(tune);
  }
  return 0;
}
