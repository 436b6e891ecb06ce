#include "analysis/reharmonize/passage.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "analysis/harmony.hpp"
#include "music/chords/symbol.hpp"
#include "music/played_bars.hpp"
#include "music/scales.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg::analysis::reharmony {
namespace {

/// For each bar, the bars since its section began. A pickup has -1.
std::vector<int> places_in_sections(const Tune& tune) {
  std::vector<int> places;
  places.reserve(tune.bars.size());
  int place = has_pickup(tune.bars) ? -1 : 0;
  for (const Bar& bar : tune.bars) {
    if (!bar.section.empty() && place > 0) place = 0;
    places.push_back(place++);
  }
  return places;
}

bool clashes(const Chord& chord, NoteName note) {
  const IntervalSet tones = sounding_intervals(chord);
  const Interval above = note.pitch_class() - chord.root->pitch_class();
  if (has(tones, above)) return false;
  // A semitone above any tone, or the other form of the chord's third, fifth or seventh.
  return has(raised(tones, flat_second), above) || (above == flat_third && has(tones, major_third)) ||
         (above == perfect_fifth && chord.quality.fifth == Fifth::sharp) ||
         (above == flat_seventh && has(tones, leading_tone));
}

}  // namespace

int bar_at(const Tune& tune, double time) {
  const auto after = std::ranges::upper_bound(tune.bars, time + time_tolerance, {}, &Bar::onset);
  return std::max(0, static_cast<int>(after - tune.bars.begin()) - 1);
}

bool is_strong_beat(const Tune& tune, double time) {
  const int index = bar_at(tune, time);
  const Meter meter = tune.bars[index].meter;
  const double place = time - tune.bars[index].onset + lead_in(tune.bars, index);
  const bool has_middle = meter.beats % 2 == 0 && meter.quarters() >= 3;
  return place < time_tolerance || (has_middle && std::abs(2 * place - meter.quarters()) < time_tolerance);
}

std::vector<Passage> passages_of(const Tune& tune, const Analysis& analysis) {
  const std::vector<int> places = places_in_sections(tune);
  const auto starts_phrase = [&](double time) {
    const int bar = bar_at(tune, time);
    return places[bar] % 4 == 0 && time < tune.bars[bar].onset + time_tolerance;
  };
  std::vector<Passage> passages;
  for (const Segment& segment : analysis.segments) {
    for (int i = segment.first; i <= segment.last; ++i) {
      const Chord& chord = tune.chords[i];
      if (i == 0 || chord.symbol != tune.chords[i - 1].symbol || starts_phrase(chord.onset))
        passages.push_back(
            {chord, analysis.chords[i], i, segment.mode.value_or(plain_modality(segment.key))});
      passages.back().end = chord.onset + chord.duration;
    }
  }
  for (Passage& passage : passages) {
    passage.starts_strong = is_strong_beat(tune, passage.chord.onset);
    passage.ends_phrase = &passage == &passages.back() || starts_phrase(passage.end);
    for (int index = bar_at(tune, passage.chord.onset); index <= bar_at(tune, passage.end); ++index) {
      const Bar& bar = tune.bars[index];
      for (const double time : {bar.onset, bar.onset + bar.duration / 2}) {
        if (time < passage.chord.onset + 1 || time > passage.end - 1 || !is_strong_beat(tune, time)) continue;
        passage.beats.push_back(time);
        if (time == bar.onset) passage.downbeats.push_back(time);
      }
    }
  }
  return passages;
}

Chord chord_on(NoteName root, std::string_view suffix, double onset) {
  constexpr int g_flat = -6;
  constexpr int a_sharp = 10;
  constexpr int c_sharp = 7;
  // Nobody wants to read A#7, but A#dim7 is usual.
  const int sharpest = suffix.starts_with("dim") || suffix.starts_with("m7") ? a_sharp : c_sharp + 1;
  while (root.fifths < g_flat) root.fifths += 12;
  while (root.fifths > sharpest) root.fifths -= 12;
  return {.symbol = to_string(root).append(suffix),
          .root = root,
          .quality = parse_suffix(suffix)->quality(),
          .onset = onset};
}

bool clashes_with_melody(const Tune& tune, const Passage& passage, const Edit& edit) {
  for (int i = 0; i < count(edit.chords); ++i) {
    const Chord& chord = edit.chords[i];
    if (chord.symbol == passage.chord.symbol || !chord.root) continue;
    const double end = i + 1 < count(edit.chords) ? edit.chords[i + 1].onset : edit.to;
    const double beat = beat_length(tune.bars[bar_at(tune, chord.onset)].meter);
    auto note = std::ranges::upper_bound(tune.melody, chord.onset + time_tolerance, {},
                                         [](const MelodyNote& each) { return each.onset + each.duration; });
    for (; note != tune.melody.end() && note->onset < end - time_tolerance; ++note) {
      const bool stands_out = note->duration > beat - time_tolerance || note->onset <= chord.onset ||
                              is_strong_beat(tune, note->onset);
      if (stands_out && clashes(chord, note->name)) return true;
    }
  }
  return false;
}

std::vector<int> first_playings(const Tune& tune) {
  std::vector<std::string> contents;
  std::string_view sounding;
  for (const PlayedBar& played : played_bars(tune)) {
    std::string& content = contents.emplace_back();
    if (played.chords.empty() || played.chords[0].onset > played.bar.onset)
      content = fmt::format("{}@0 ", sounding);
    for (const Chord& chord : played.chords) {
      content += fmt::format("{}@{:g} ", chord.symbol, chord.onset - played.bar.onset);
      sounding = chord.symbol;
    }
  }
  contents.resize(tune.bars.size());
  // A section is known by its label. Without one, eight bars are known by their first four.
  const std::vector<int> places = places_in_sections(tune);
  std::map<std::tuple<std::string, int, std::string>, int> by_place;
  std::map<int, int> by_written_bar;
  std::vector<int> firsts;
  std::string section;
  int start = 0;
  bool is_labelled = false;
  for (int bar = 0; bar < count(tune.bars); ++bar) {
    if (!tune.bars[bar].section.empty()) {
      section = tune.bars[bar].section;
      start = bar;
      is_labelled = true;
    } else if (!is_labelled && places[bar] % 8 == 0) {
      section.clear();
      start = bar;
      for (int i = bar; i < std::min(bar + 4, count(contents)); ++i) section += contents[i] + '|';
    }
    const int alike = by_place.try_emplace({section, bar - start, contents[bar]}, bar).first->second;
    const int first = alike < bar ? firsts[alike] : bar;
    firsts.push_back(by_written_bar.try_emplace(tune.bars[bar].written, first).first->second);
  }
  return firsts;
}

}  // namespace jazzccg::analysis::reharmony
