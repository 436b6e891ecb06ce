#include <random>

#include "music/score.hpp"
#include "tests/support/midi_bytes.hpp"
#include "tests/support/scoring.hpp"

namespace jazzccg::testing {
namespace {

using ::testing::Contains;

Tune read_tracks(const std::vector<MidiTrack>& tracks) { return read_chart(midi_file(tracks)).front(); }

/// Such as `C4 0+1`.
std::vector<std::string> played_notes(const Tune& tune) {
  std::vector<std::string> notes;
  for (const ScoreNote& note : tune.score->notes) {
    std::ostringstream text;
    text << to_string(note.name) << note.octave() << ' ' << note.onset << '+' << note.duration;
    notes.push_back(text.str());
  }
  return notes;
}

std::string midi_fault(const std::string& bytes) {
  return fault_of([&] { read_chart(bytes); });
}

TEST(Midi, ReadsRunningStatusAndPassesOverWhatIsNoNote) {
  const std::string events = raw_bytes({0,  0xF0, 2,    1,    0xF7, 0, 0xC0, 5, 0,  0x90, 60, 90, 0,  64,
                                        90, 0,    0xFF, 0x51, 3,    7, 0,    0, 96, 60,   0,  96, 64, 0});
  const Tune tune =
      read_chart(midi_header(0, 1, 96) + midi_chunk("XFIH", "??") + midi_chunk("MTrk", events)).front();
  EXPECT_THAT(played_notes(tune), ElementsAre("C4 0+1", "E4 0+2"));
  EXPECT_THAT(tune.warnings, IsEmpty());
}

TEST(Midi, JoinsTracksAndLeavesOutDrums) {
  EXPECT_THAT(played_notes(read_tracks({MidiTrack().note(1, 1, 67), MidiTrack().note(0, 1, 36, 9),
                                        MidiTrack().note(0, 2, 48, 1)})),
              ElementsAre("C3 0+2", "G4 1+1"));
}

TEST(Midi, ThePedalHoldsABrokenChordButNoScale) {
  MidiTrack track;
  track.event(0, {0xB0, 64, 127})
      .note(0, 0.5, 48)
      .note(0.5, 0.5, 64)
      .note(1, 0.5, 65)
      .event(3.1, {0xB0, 64, 0});
  EXPECT_THAT(played_notes(read_tracks({track})), ElementsAre("C3 0+3", "E4 0.5+0.5", "F4 1+2"));
}

TEST(Midi, ANoteThatIsNeverReleasedDiesAway) {
  const Tune tune = read_tracks({MidiTrack().event(0, {0x90, 48, 80}).note(20, 1, 60)});
  EXPECT_THAT(played_notes(tune), ElementsAre("C3 0+4", "C4 20+1"));
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("never released")));
}

TEST(Midi, AKeyMayBeStruckAgainBeforeItsRelease) {
  EXPECT_THAT(played_notes(read_tracks({MidiTrack().note(0, 1.1, 60).note(1, 2, 60)})),
              ElementsAre("C4 0+1", "C4 1+2"));
}

TEST(Midi, AReleaseBeforeItsNoteMakesItEmptyUnlessAnotherFollows) {
  const auto released_first = [] { return MidiTrack().note(0, 2, 72).event(0, {0x80, 48, 0}); };
  EXPECT_THAT(played_notes(read_tracks({released_first().event(0, {0x90, 48, 80})})), ElementsAre("C5 0+2"));
  EXPECT_THAT(played_notes(read_tracks({released_first().note(0, 2, 48)})), ElementsAre("C3 0+2", "C5 0+2"));
}

TEST(Midi, FollowsChangesOfMetre) {
  const Tune tune =
      read_tracks({MidiTrack().meter(0, 1, 2).meter(1, 3, 2).meter(7, 6, 3).note(0, 1, 60).note(7, 3, 60)});
  ASSERT_EQ(tune.bars.size(), 4);
  EXPECT_EQ(tune.bars[2].onset, 4);
  EXPECT_EQ(tune.bars[3].meter, (Meter{6, 8}));
}

TEST(Midi, FindsBeatsAndBarLinesThatAreOffTheGrid) {
  const Tune tune = read_tracks({pop_song(16, 0, 1.25)});
  EXPECT_EQ(tune.bars[1].onset, 1.25);
  EXPECT_EQ(measure_of(tune, 2), 1);
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("quarter note 1.25")));
  EXPECT_THAT(read_tracks({pop_song(16)}).warnings, IsEmpty());
}

TEST(Midi, SaysSoIfThereIsNoBeat) {
  std::mt19937 random(15);
  MidiTrack track;
  double time = 0;
  for (int chord = 0; chord < 200; ++chord)
    track.chord(time += 0.6 + static_cast<double>(random() % 500) / 1000, 0.5, {48, 64, 67});
  EXPECT_THAT(read_tracks({track}).warnings, Contains(HasSubstr("the beat cannot be found")));
}

TEST(Midi, SpellsNotesFromTheirKeyAndTheirChord) {
  EXPECT_EQ(played_notes(read_tracks({pop_song(4, 3)})).front(), "Eb2 0+4");
  EXPECT_THAT(played_notes(read_tracks({pop_song(4, 4)})), Contains("D#2 4+4"));
  const auto notes =
      played_notes(read_tracks({pop_song(4).chord(16, 4, {41, 56, 60}).chord(20, 4, {40, 56, 59})}));
  EXPECT_THAT(notes, Contains("Ab3 16+4"));
  EXPECT_THAT(notes, Contains("G#3 20+4"));
}

TEST(Midi, NamesTheTrackAndByteOfDamage) {
  const std::string whole = midi_file({MidiTrack(), MidiTrack().note(0, 1, 60)});
  for (std::size_t size = 4; size < whole.size(); ++size)
    EXPECT_THAT(midi_fault(whole.substr(0, size)), HasSubstr(std::string(size < 14   ? "header"
                                                                         : size < 26 ? "track 1"
                                                                                     : "track 2") +
                                                             ", byte " + std::to_string(size)));
  EXPECT_THAT(midi_fault(midi_header(0, 1) + midi_chunk("MTrk", raw_bytes({0, 60, 90}))),
              HasSubstr("track 1, byte 23"));
  EXPECT_THAT(midi_fault(midi_header(0, 1) + "MTrk\xFF\xFF\xFF\xFF"),
              HasSubstr("4294967295 bytes are declared"));
}

TEST(Midi, SaysWhyAFileIsOfNoUse) {
  EXPECT_THAT(midi_fault(midi_file({MidiTrack().note(0, 1, 36, 9)})), HasSubstr("only drums"));
  EXPECT_THAT(midi_fault(midi_file({MidiTrack()})), HasSubstr("no notes"));
  EXPECT_THAT(midi_fault(midi_header(0, 1, 0xE728) + pop_song(1).chunk()), HasSubstr("SMPTE"));
  EXPECT_THAT(midi_fault(midi_header(2, 1) + pop_song(1).chunk()), HasSubstr("format 2"));
  EXPECT_THAT(fault_of([] { read_chart("C | G", {"midi"}); }), HasSubstr("not a MIDI file"));
}

TEST(Midi, KeepsToTheLimits) {
  std::string events = raw_bytes({0, 0x90, 60, 80});
  const std::string another = raw_bytes({0, 60, 80});
  for (int note = 0; note < 500'000; ++note) events += another;
  EXPECT_THAT(midi_fault(midi_header(0, 1) + midi_chunk("MTrk", events)), HasSubstr("500,000 notes"));
  EXPECT_THAT(midi_fault(midi_header(0, 1, 1) + MidiTrack().note(0, 100'000, 60).chunk()),
              HasSubstr("over the limit"));
}

}  // namespace
}  // namespace jazzccg::testing
