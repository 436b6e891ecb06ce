#include <algorithm>
#include <cstdlib>

#include "engine/search/best_path.hpp"
#include "jazzccg/play.hpp"
#include "music/chords/notations.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace comping {
namespace {

/// MIDI numbers, rising.
using Voicing = std::vector<int>;

constexpr std::size_t most_voices = 4;
constexpr int lowest_bass = 36;   // C2
constexpr int lowest_voice = 52;  // E3
constexpr int middle_voice = 62;  // D4

int first_from(int lowest, PitchClass pitch) { return lowest + (pitch - PitchClass(lowest)).semitones(); }

/// The tones that say most about a chord. The bass has the root, so that and a plain fifth go first.
std::vector<PitchClass> voiced_tones(const Chord& chord) {
  std::vector<Degree> degrees = tones_of(chord).without({});
  degrees.push_back({1});
  const auto dispensability = [&](Degree degree) {
    if (degree.number == 1) return chord.bass ? 1 : 5;
    if (degree.number == 5) return degree.sharps == 0 ? 4 : 1;
    if (degree.number <= 7) return 0;
    return degree.sharps != 0 || degree == degrees.end()[-2] ? 2 : 3;
  };
  std::vector<Degree> ranked = degrees;
  std::ranges::stable_sort(ranked, {}, dispensability);
  std::vector<PitchClass> tones;
  for (const Degree degree : ranked) {
    const PitchClass tone = degree.above(*chord.root).pitch_class();
    if (tones.size() < most_voices && std::ranges::count(tones, tone) == 0) tones.push_back(tone);
  }
  return tones;
}

/// Each close position, in two octaves.
std::vector<Voicing> voicings_of(const Chord& chord) {
  const std::vector<PitchClass> tones = voiced_tones(chord);
  std::vector<Voicing> voicings;
  for (const int floor : {lowest_voice, lowest_voice + 12}) {
    for (const PitchClass lowest : tones) {
      Voicing& voicing = voicings.emplace_back();
      for (const PitchClass tone : tones) voicing.push_back(first_from(first_from(floor, lowest), tone));
      std::ranges::sort(voicing);
    }
  }
  return voicings;
}

/// A voicing should lie near the middle of the keyboard, without a semitone under its top note.
double awkwardness(const Voicing& voicing) {
  const bool clashes = voicing.size() > 1 && voicing.back() - voicing.end()[-2] == 1;
  const double off_centre = (voicing.front() + voicing.back()) / 2.0 - middle_voice;
  return off_centre * off_centre / 8 + (clashes ? 6 : 0);
}

/// The semitones from each voice to the nearest voice of the other voicing.
int motion(const Voicing& from, const Voicing& to) {
  int sum = 0;
  for (const int pitch : from) {
    const auto distance = [&](int other) { return std::abs(other - pitch); };
    sum += distance(std::ranges::min(to, {}, distance));
  }
  return sum;
}

std::vector<Voicing> smoothest_voicings(const std::vector<const Chord*>& chords) {
  std::vector<std::vector<Voicing>> choices;
  choices.reserve(chords.size());
  for (const Chord* chord : chords) choices.push_back(voicings_of(*chord));
  const auto columns = [&](int column, auto state) {
    for (const Voicing& voicing : choices[column]) {
      state(-awkwardness(voicing), [&](auto arc) {
        int from = 0;
        for (const Voicing& before : choices[column - 1])
          arc(from++, -(motion(before, voicing) + motion(voicing, before)) / 2.0);
      });
    }
  };
  std::vector<Voicing> voicings;
  for (const int state : BestPath<double>(static_cast<int>(chords.size()), columns).best().states)
    voicings.push_back(choices[voicings.size()][state]);
  return voicings;
}

/// A chord that fills a bar of two, four or six beats has its fifth in the second half.
void add_bass(std::vector<SoundingNote>& notes, const Chord& chord, Meter meter, double onset,
              double length) {
  const int first = first_from(lowest_bass, chord.bass.value_or(*chord.root).pitch_class());
  if (meter.beats % 2 != 0 || length < meter.quarters() - time_tolerance) {
    notes.push_back({first, onset, length, true});
    return;
  }
  const Fifth fifth = chord.quality.fifth;
  const Degree second{5, fifth == Fifth::flat ? -1 : fifth == Fifth::sharp ? 1 : 0};
  const bool stays = chord.bass || fifth == Fifth::none;
  notes.push_back({first, onset, length / 2, true});
  notes.push_back({stays ? first : first_from(lowest_bass, second.above(*chord.root).pitch_class()),
                   onset + length / 2, length / 2, true});
}

}  // namespace
}  // namespace comping

std::vector<SoundingNote> accompaniment(const Tune& tune) {
  std::vector<const Chord*> chords;
  for (const Chord& chord : tune.chords) {
    if (chord.root) chords.push_back(&chord);
  }
  const std::vector<comping::Voicing> voicings = comping::smoothest_voicings(chords);
  std::vector<SoundingNote> notes;
  for (std::size_t index = 0; index < chords.size(); ++index) {
    const Chord& chord = *chords[index];
    for (std::size_t number = chord.bar - 1; number < tune.bars.size(); ++number) {
      const Bar& bar = tune.bars[number];
      const double onset = std::max(chord.onset, bar.onset);
      const double length = std::min(chord.onset + chord.duration, bar.onset + bar.duration) - onset;
      if (length < time_tolerance) break;
      for (const int pitch : voicings[index]) notes.push_back({pitch, onset, length});
      comping::add_bass(notes, chord, bar.meter, onset, length);
    }
  }
  for (SoundingNote& note : notes) note.pitch += tune.capo;
  return notes;
}

}  // namespace jazzccg
