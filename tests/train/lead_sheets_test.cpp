#include "eval/lead_sheets.hpp"

#include <unistd.h>

#include <fstream>
#include <iostream>
#include <random>

#include "corpus/formats/midi/events.hpp"
#include "tests/support/midi_bytes.hpp"
#include "tests/support/scoring.hpp"

namespace jazzccg::testing {
namespace {

class MidiFolder : public ::testing::Test {
 protected:
  MidiFolder() {
    std::filesystem::create_directories(folder_);
    std::ofstream(folder_ / "a.mid") << midi_file({pop_song(4)});
  }
  ~MidiFolder() override { std::filesystem::remove_all(folder_); }

  std::vector<AnalysedScore> with_table(const std::string& table) const {
    std::ofstream(folder_ / "a.csv") << table;
    return read_analysed_scores(folder_);
  }

  std::filesystem::path folder_ =
      std::filesystem::temp_directory_path() / ("jazzccg-midi-" + std::to_string(getpid()));
};

TEST_F(MidiFolder, IsScoredByTime) {
  const auto songs =
      with_table("offset,chord,bass\n0,C,\n4,G,11\n8,Am,\n10,Am7/C,\n12,N.C.,\n14,F,\n16,N.C.,\n");
  const std::vector<Measure> measures = evaluate_lead_sheets(songs, Model::builtin()).results[0].measures;
  EXPECT_DOUBLE_EQ(measures[0].value, 62.5);
  EXPECT_DOUBLE_EQ(measures[1].value, 87.5);
  EXPECT_DOUBLE_EQ(measures[2].value, 75);
  EXPECT_DOUBLE_EQ(measures[3].value, 75);
}

TEST_F(MidiFolder, TrainsThePopWeightsAlone) {
  const auto songs = with_table("offset,chord\n0,C\n4,G/B\n8,C/A\n12,F\n");
  const Model model = train_with_scores({}, songs);
  EXPECT_DOUBLE_EQ(evaluate_lead_sheets(songs, model).results[0].measures[0].value, 100);
  EXPECT_THAT(model.info().training,
              ::testing::Contains(::testing::Pair("score weights", "from the built-in model")));
}

TEST(LeadSheet, OfBlockChordsKeepsTheSeventhsOnTop) {
  MidiTrack track;
  track.chord(0, 4, {43, 58, 62, 65}).chord(4, 4, {48, 64, 67, 70}).chord(8, 4, {41, 57, 60, 64});
  std::vector<std::string> symbols;
  const Tune chart = with_chords(read_chart(midi_file({track})).front(), Model::builtin());
  symbols.reserve(chart.chords.size());
  for (const Chord& chord : chart.chords) symbols.push_back(chord.symbol);
  EXPECT_THAT(symbols, ::testing::ElementsAre("Gm7", "C7", "Fmaj7"));
}

TEST(HeldOutAccuracy, OfLeadSheetsFromMidi) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto songs = read_analysed_scores(shared_path("data/midi"));
  EXPECT_GE(cross_validate_lead_sheets(songs, {.folds = 3}).results[0].measures[0].value, 84);
}

/// The share of the time in which two charts have the same chord.
double same_time(const Tune& first, const Tune& second) {
  std::vector<NumeralRow> rows;
  for (const Chord& chord : first.chords) {
    NumeralRow& row = rows.emplace_back(NumeralRow{chord.onset});
    if (chord.root)
      row = {.offset = chord.onset,
             .root = *chord.root,
             .symbol = chord.symbol,
             .bass = chord.bass.value_or(*chord.root).pitch_class()};
  }
  return mark_lead_sheet(second, rows).shares[0].right;
}

/// Each onset and release moves by up to `looseness`. A band has a track for each octave, and drums.
Tune chart_of_playing(const midi::Performance& played, bool as_band, double looseness) {
  std::mt19937 random(32);
  const auto loosened = [&](double time) {
    return time + looseness * (static_cast<double>(random() % 2001) / 1000 - 1);
  };
  std::vector<MidiTrack> tracks(as_band ? 10 : 1);
  for (const midi::MeterChange& change : played.meters)
    tracks[0].meter(change.time, change.meter.beats, std::ilogb(change.meter.unit));
  for (const midi::PlayedNote& note : played.notes) {
    const int track = as_band ? std::min(note.height / 12, 8) : 0;
    const double onset = std::max(0.0, loosened(note.onset));
    tracks[track].note(onset, std::max(loosened(note.end) - onset, 0.02), note.height, track, note.velocity);
  }
  for (int eighth = 0; as_band && eighth < 2 * played.notes.back().end; ++eighth)
    tracks[9].note(eighth / 2.0, 0.25, 36 + eighth % 4 * 2, 9);
  return with_chords(read_chart(midi_file(tracks)).front(), Model::builtin());
}

TEST(HeldOutAccuracy, OfASongBarelyChangesWithItsTracksAndTiming) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto songs = read_analysed_scores(shared_path("data/midi"));
  double as_band = 0;
  double loose = 0;
  for (const AnalysedScore& song : songs) {
    const midi::Performance played = midi::read_events(read_text(song.tune.origin.file));
    const Tune chart = with_chords(song.tune, Model::builtin());
    as_band += 100 * same_time(chart, chart_of_playing(played, true, 0)) / static_cast<double>(songs.size());
    loose +=
        100 * same_time(chart, chart_of_playing(played, false, 0.125)) / static_cast<double>(songs.size());
  }
  std::cout << "the same chord: " << as_band << "% as a band, " << loose << "% loosened\n";
  EXPECT_GE(as_band, 99.5);
  EXPECT_GE(loose, 97);
}

}  // namespace
}  // namespace jazzccg::testing
