#include "train/keys/lessons.hpp"

#include <algorithm>
#include <bit>
#include <random>

#include "analysis/cadences/evidence.hpp"
#include "analysis/cadences/hearing.hpp"
#include "analysis/outline.hpp"
#include "jazzccg/stop.hpp"
#include "music/timeline.hpp"
#include "music/transpose.hpp"
#include "music/validate.hpp"
#include "train/keys/rules.hpp"
#include "train/keys/vamps.hpp"

namespace jazzccg::keys {
namespace {

using analysis::count;
using analysis::Harmony;
using analysis::cadences::Hearing;

bool has_label(const Tune& tune, int chord) { return tune.chords[chord].root && tune.chord_keys[chord]; }

/// A tonic alone leaves the mode open, unless nearly all of its own chords agree on their third.
Key with_evident_mode(Key label, const Tune& tune) {
  if (label.mode != Mode::unknown) return label;
  std::array<double, 4> by_third{};
  for (int i = 0; i < count(tune.chords); ++i) {
    const Chord& chord = tune.chords[i];
    if (has_label(tune, i) && tonic_of(*tune.chord_keys[i]) == tonic_of(label) &&
        chord.root->pitch_class() == tonic_of(label))
      by_third[index_of(chord.quality.third)] += chord.duration;
  }
  const double major = by_third[index_of(Third::major)];
  const double minor = by_third[index_of(Third::minor)];
  return {label.tonic, major > 4 * minor ? Mode::major : minor > 4 * major ? Mode::minor : Mode::unknown};
}

Tune with_evident_modes(const Tune& song) {
  std::array<std::optional<Key>, key_index_count> settled;
  Tune tune = song;
  for (std::optional<Key>& label : tune.chord_keys) {
    if (!label) continue;
    if (!settled[index_of(*label)]) settled[index_of(*label)] = with_evident_mode(*label, song);
    label = settled[index_of(*label)];
  }
  return tune;
}

Lesson lesson_of(const Tune& tune, const Model& parser) {
  const Hearing hearing(tune, parser.parse(tune));
  Lesson lesson{key_evidence(hearing.progression, hearing.usages),
                analysis::cadences::key_set_of(labelled_home(tune), hearing.harmonies),
                {}};
  for (const Harmony& chord : hearing.harmonies) {
    const std::optional<Key>& label = tune.chord_keys[chord.first];
    lesson.labels.push_back(label ? analysis::cadences::key_set_of(*label, hearing.harmonies) : any_key);
  }
  return lesson;
}

/// `size` chords from `first` on, as a tune of their own that starts on a bar line.
Tune excerpt_of(const Tune& song, int first, int size, bool timed) {
  Tune excerpt{.meter = song.bars[song.chords[first].bar - 1].meter, .timed = timed && song.timed};
  double end = 0;
  for (int i = first; i < first + size; ++i) {
    Chord chord = song.chords[i];
    chord.onset = end;
    end += excerpt.timed ? chord.duration : excerpt.meter.quarters();
    append_chord(excerpt, std::move(chord));
    excerpt.chord_keys.push_back(song.chord_keys[i]);
  }
  fill_bars(excerpt, end);
  settle_chords(excerpt, end);
  return excerpt;
}

/// The passage, and then the same again some semitones higher, as many songs end.
Tune with_step_up(Tune passage, int semitones) {
  const Transposition up = Transposition::by_semitones(semitones, 0);
  const double start = end_of_bars(passage);
  for (int i = 0, size = count(passage.chords); i < size; ++i) {
    Chord chord = up(passage.chords[i]);
    chord.onset += start;
    append_chord(passage, std::move(chord));
    const std::optional<Key> label = passage.chord_keys[i];
    passage.chord_keys.push_back(label ? std::optional(up(*label)) : std::nullopt);
  }
  fill_bars(passage, 2 * start);
  settle_chords(passage, 2 * start);
  return passage;
}

/// The chords at which a phrase may start: the first, and those on every fourth bar line.
std::vector<int> phrase_starts(const Tune& song, int size) {
  std::vector<int> starts;
  for (int i = 0; i + size <= count(song.chords); ++i) {
    const Chord& chord = song.chords[i];
    if (has_label(song, i) &&
        (starts.empty() || (chord.bar % 4 == 1 && chord.onset == song.bars[chord.bar - 1].onset)))
      starts.push_back(i);
  }
  return starts;
}

std::vector<Lesson> lessons_with_excerpts(const Tune& song, const Model& parser) {
  std::vector<Lesson> lessons = {lesson_of(song, parser)};
  std::mt19937_64 random(song.chords.size());
  for (const int size : {3, 4, 6, 8, 12, 20}) {
    const std::vector<int> starts = phrase_starts(song, size);
    if (starts.empty() || 2 * size > count(song.chords) + 4) continue;
    const int first = random() % 3 == 0 ? starts.front() : starts[random() % starts.size()];
    Tune excerpt = excerpt_of(song, first, size, random() % 3 != 0);
    if (size == 8 && random() % 3 == 0) excerpt = with_step_up(std::move(excerpt), random() % 3 == 0 ? 2 : 1);
    lessons.push_back(lesson_of(excerpt, parser));
    lessons.back().is_excerpt = true;
  }
  return lessons;
}

}  // namespace

Key labelled_home(const Tune& tune) {
  std::vector<ChordAnalysis> labels;
  std::vector<double> ends = {0};
  for (int i = 0; i < count(tune.chords) && tune.chord_keys.size() == tune.chords.size(); ++i) {
    if (!has_label(tune, i)) continue;
    labels.push_back({plain_key(*tune.chord_keys[i])});
    ends.push_back(ends.back() + tune.chords[i].duration);
  }
  Place place = tune.origin;
  place.tune = tune.title;
  if (labels.empty()) throw Error("no chord of the tune has a `key` to learn from", place);
  const std::vector<Segment> segments = analysis::segments_of(labels);
  for (const std::optional<Key>& stated : {tune.home_key, tune.key}) {
    for (const Segment& segment : segments) {
      if (stated && tonic_of(*stated) == tonic_of(segment.key) &&
          (stated->mode == segment.key.mode || stated->mode == Mode::unknown ||
           segment.key.mode == Mode::unknown))
        return stated->mode == Mode::unknown ? segment.key : plain_key(*stated);
    }
  }
  const auto length_of = [&](const Segment& segment) { return ends[segment.last + 1] - ends[segment.first]; };
  return analysis::prevailing_key(segments, length_of, 0.2 * ends.back(), 0);
}

std::vector<Lesson> lessons_of(const Tune& song, const Model& parser) {
  StopWhen::check();
  validate(song);
  labelled_home(song);
  std::vector<Lesson> lessons = lessons_with_excerpts(with_evident_modes(song), parser);
  // A jazz player hears the keys of a passage by its own cadences, but an excerpt's labels rest on the whole
  // song.
  for (Lesson& lesson : lessons) {
    const std::array<float, chain_styles>& blend = lesson.evidence.local.blend;
    lesson.teaches_changes = !lesson.is_excerpt || (lesson.labels.size() >= 10 && blend[1] + blend[3] == 0);
  }
  return lessons;
}

std::vector<Lesson> lessons_by_rule(const std::vector<Tune>& treebank, const Model& parser) {
  const LearntKeys rules = rule_weights();
  std::vector<Lesson> lessons;
  for (const Tune& vamp : modal_vamps()) lessons.push_back(lesson_of(vamp, parser));
  for (Tune tune : treebank) {
    if (!tune.key || !tune.chord_keys.empty()) continue;
    const Hearing hearing(tune, parser.parse(tune));
    const FoundKeys found = find_keys(key_evidence(hearing.progression, hearing.usages), rules.view(),
                                      analysis::cadences::key_set_of(*tune.key, hearing.harmonies));
    tune.chord_keys.resize(tune.chords.size());
    for (int i = 0; i < count(hearing.harmonies); ++i) {
      std::fill(&tune.chord_keys[hearing.harmonies[i].first], &tune.chord_keys[hearing.harmonies[i].last] + 1,
                analysis::cadences::key_of_model_index(found.keys[i], hearing.harmonies));
    }
    std::ranges::move(lessons_with_excerpts(tune, parser), std::back_inserter(lessons));
  }
  return lessons;
}

}  // namespace jazzccg::keys
