#include "tests/support/midi_bytes.hpp"
#include "tests/support/scoring.hpp"

namespace jazzccg::testing {
namespace {

std::string found_symbols(const Tune& score, std::optional<ScoreStyle> style = {}) {
  std::string all;
  for (const Chord& chord : with_chords(score, Model::builtin(), ScoreWeights::learnt, style).chords)
    all.append(all.empty() ? "" : " ").append(chord.symbol);
  return all;
}

Tune song_of(const MidiTrack& track) { return read_chart(midi_file({track})).front(); }

/// Each bar plays its notes in the order of `figure`, until four quarter notes are full.
std::string figured_bars(const std::vector<std::vector<std::string>>& bars, const std::vector<int>& figure,
                         int notes) {
  std::string part;
  for (const std::vector<std::string>& bar : bars) {
    for (int note = 0; note < notes; ++note)
      part += bar[figure[note % figure.size()]] + ':' + std::to_string(4.0 / notes) + ' ';
    part += "| ";
  }
  return part;
}

TEST(PopStyle, FindsSeventhsAndSlashBassesAndSpellsThemFromTheKey) {
  EXPECT_EQ(found_symbols(song_of(pop_song(4))), "C G/B Am7 F");
  EXPECT_EQ(found_symbols(song_of(pop_song(4, 4))), "E B/D# C#m7 A");
  EXPECT_EQ(found_symbols(song_of(pop_song(4, 8))), "Ab Eb/G Fm7 Db");
}

TEST(PopStyle, FindsSuspensionsAndSilence) {
  MidiTrack track = pop_song(4, 0, 4);
  track.chord(20, 2, {43, 55, 60, 62, 67})
      .chord(22, 2, {43, 55, 59, 62, 67})
      .chord(24, 4, {36, 55, 60, 64, 67});
  EXPECT_EQ(found_symbols(song_of(track)), "N.C. C G/B Am7 F Gsus4 G C");
}

TEST(PopStyle, IsUsualForMidiAndLeavesTheKeysToCadences) {
  const Tune song = song_of(pop_song(4));
  const Tune score = read_score(cadence_parts);
  const auto method = [](const Tune& tune, std::optional<ScoreStyle> style) {
    return usual_method(with_chords(tune, Model::builtin(), ScoreWeights::learnt, style));
  };
  EXPECT_EQ(method(song, {}), Method::cadences);
  EXPECT_EQ(method(song, ScoreStyle::classical), Method::polyphonic);
  EXPECT_EQ(method(score, {}), Method::polyphonic);
  EXPECT_EQ(method(Heard(score).tune, ScoreStyle::pop), Method::cadences);
}

TEST(PianoTextures, AnAlbertiBassIsOneChordInOneInversion) {
  const std::string bass = figured_bars(
      {{"C3", "E3", "G3"}, {"B2", "D3", "G3"}, {"C3", "E3", "G3"}, {"C3", "F3", "A3"}, {"G2", "B2", "D3"}},
      {0, 2, 1, 2}, 16);
  const Tune score = read_score(
      {"E5:2 G5 E5 | D5:3 G5 | E5:2 D5:0.5 C5:1.5 | A5:2 F5:2 | G5:2 D5:2 | C5:4", bass + "C3+E3+G3:4"});
  EXPECT_EQ(Heard(score).numerals(), "I V6 I IV6/4 V I");
}

TEST(PianoTextures, AnArpeggioKeepsItsFirstNoteAsBass) {
  const std::string line = figured_bars({{"A2", "E3", "A3", "C4", "E4"},
                                         {"D3", "A3", "D4", "F4", "A4"},
                                         {"E2", "B2", "G#3", "D4", "E4"},
                                         {"A2", "E3", "A3", "C4", "E4"}},
                                        {0, 1, 2, 3, 4, 3, 2, 1}, 8);
  EXPECT_EQ(Heard(read_score({line + "A2+E3+C4:4"})).numerals(), "i iv V7 i");
}

TEST(PianoTextures, ABassThatSoundsOnceHolds) {
  const Tune waltz = read_score({"B4:3 | C5:3 | A4:3 | G4:3",
                                 "G2 B3+D4 B3+D4 | C3 G3+E4 G3+E4 | D2 F#3+C4+D4 F#3+C4+D4 | G2 B3+D4 B3+D4"},
                                3);
  EXPECT_EQ(Heard(waltz).numerals(), "I IV V7 I");
}

TEST(PianoTextures, ChordsChangeOverAPedalPoint) {
  const Heard heard(
      read_score({"E4+G4+C5:4 | F4+A4+C5:4 | F4+G4+B4+D5:4 | E4+G4+C5:4", "C3:4~ | C3:4~ | C3:4~ | C3:4"}));
  std::string roots;
  for (const Chord& chord : heard.tune.chords) roots += to_string(chord.root.value());
  EXPECT_EQ(roots, "CFGC");
}

}  // namespace
}  // namespace jazzccg::testing
