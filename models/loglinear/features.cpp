#include "models/loglinear/features.hpp"

#include <algorithm>
#include <cmath>

#include "models/features.hpp"
#include "models/loglinear/key_guess.hpp"
#include "music/chords/quality.hpp"

namespace jazzccg {
namespace {

/// Gives each feature template the next block of rows.
struct Rows {
  WordFeatures& features;
  FeatureLayout contexts;
  FeatureLayout landmarks;
  // These stay in registers, and a row that is not seen is overwritten without a branch.
  int context_count = 0;
  int landmark_count = 0;

  void context(Value value) {
    const int row = contexts.observe(value);
    features.contexts[context_count] = static_cast<std::uint16_t>(row);
    context_count += row >= 0;
  }
  void landmark(Value value, Interval up_to_word) {
    const int row = landmarks.observe(value);
    features.landmarks[landmark_count] = {static_cast<std::uint16_t>(row), up_to_word};
    landmark_count += row >= 0;
  }
};

/// Equal chords in a row. Neighbours are looked for outside the run, so that a chord written again in each
/// bar has the surroundings of one long chord.
struct Run {
  Word word;
  int first = 0;
  int last = 0;
  double length = 0;
  int stable_before = -1;  ///< The nearest runs that sound like a tonic.
  int stable_after = -1;
};

bool sounds_stable(ChordType type) {
  return family_of(type) == Family::major || type == ChordType::minor || type == ChordType::minor_major7;
}

std::vector<Run> find_runs(const Sentence& sentence) {
  std::vector<Run> runs;
  runs.reserve(sentence.size());
  int stable = -1;
  for (int word = 0; word < sentence.size(); ++word) {
    if (runs.empty() || runs.back().word != sentence.words[word]) {
      runs.push_back({.word = sentence.words[word], .first = word, .stable_before = stable});
      if (sounds_stable(runs.back().word.type)) stable = static_cast<int>(runs.size()) - 1;
    }
    runs.back().last = word;
    runs.back().length += sentence.timings[word].length;
  }
  stable = -1;
  for (int run = static_cast<int>(runs.size()) - 1; run >= 0; --run) {
    runs[run].stable_after = stable;
    if (sounds_stable(runs[run].word.type)) stable = run;
  }
  return runs;
}

/// How strong a moment is: off the bar line, or at the start of a bar, of two, of four or of eight.
Value strength_of(double bars) {
  const auto bar = static_cast<long>(bars + 0.01);
  if (bars - static_cast<double>(bar) > 0.01) return {0, 5};
  return {1 + (bar % 2 == 0) + (bar % 4 == 0) + (bar % 8 == 0), 5};
}

Value length_of(double bars) {
  return {(bars > 0.4) + (bars > 0.9) + (bars > 1.4) + (bars > 2.4) + (bars > 3.9), 6};
}

/// Another chord, seen from the word's.
struct Neighbour {
  Value interval{-1, 12};
  Value family{-1, family_count};
  Interval up_to_word;
  double length = 0;
};

class Observer {
 public:
  Observer(const Sentence& sentence, const std::vector<Run>& runs, const KeyGuesses& keys, int run, int word)
      : sentence_(sentence), runs_(runs), keys_(keys), run_(run), word_(word), here_(runs[run]) {}

  void observe(Rows& rows) const {
    observe_chords(rows);
    observe_rhythm(rows);
    observe_keys(rows);
    const bool follows_minor = word_ > 0 && family_of(sentence_.words[word_ - 1].type) == Family::minor;
    rows.features.context_count = rows.context_count;
    rows.features.landmark_count = rows.landmark_count;
    rows.features.onset_table = follows_minor ? 1 : 0;
    rows.features.doubt_of_tonic = doubt_of_tonic();
  }

 private:
  Neighbour neighbour(int run) const {
    if (run < 0 || run >= static_cast<int>(runs_.size())) return {};
    const Interval up = here_.word.root - runs_[run].word.root;
    return {{up.semitones(), 12},
            {index_of(family_of(runs_[run].word.type)), family_count},
            up,
            runs_[run].length};
  }
  Value family() const { return neighbour(run_).family; }
  Value place_in_run() const { return flag(word_ == here_.first) * flag(word_ == here_.last); }

  /// A treebank calls a seventh that goes nowhere a tonic, for want of anything better. But only the I and IV
  /// of a blues are at rest. The cost is low where the grammar has had a dominant to offer all along.
  float doubt_of_tonic() const {
    const auto is_seventh = [](Word word) {
      return word.type == ChordType::dominant7 || word.type == ChordType::dominant7_flat5 ||
             word.type == ChordType::augmented7;
    };
    if (!is_seventh(here_.word)) return 0;
    constexpr float low = 0.15F;
    constexpr float high = 1;
    const Interval degree = here_.word.root - tonic_of(keys_.home);
    const Word next = runs_[(run_ + 1) % runs_.size()].word;
    const bool resolves = next.root - here_.word.root == perfect_fourth && !is_seventh(next);
    const bool may_be_blues = degree == perfect_fourth || (degree == unison && !is_minor(keys_.home));
    if (may_be_blues) return resolves ? high : 0;
    return (resolves || degree == perfect_fifth) && here_.length < 4 ? low : high;
  }

  void observe_chords(Rows& rows) const {
    const Neighbour next = neighbour(run_ + 1);
    const Neighbour second = neighbour(run_ + 2);
    const Neighbour before = neighbour(run_ - 1);
    const Neighbour earlier = neighbour(run_ - 2);
    rows.context(only_if(true));
    rows.context({index_of(counted_type(here_.word.type)), chord_type_count});
    rows.context(family());
    rows.context(place_in_run());
    for (const Neighbour& other : {next, before}) {
      rows.context(other.interval);
      rows.context(other.interval * other.family);
      rows.context(family() * other.interval);
    }
    rows.context(second.interval * second.family);
    rows.context(earlier.interval * earlier.family);
    rows.context(only_if(word_ == 0) * family());
    rows.context(only_if(word_ + 1 == sentence_.size()) * family());
    rows.context(only_if(word_ + 1 == sentence_.size()) * before.interval * before.family);
    rows.landmark(next.family, next.up_to_word);
    rows.landmark(second.family, second.up_to_word);
    rows.landmark(before.family, before.up_to_word);
  }

  void observe_rhythm(Rows& rows) const {
    const Value timed = only_if(sentence_.timed);
    const Timing timing = sentence_.timings[word_];
    const Value start = timed * strength_of(timing.start);
    const Value end = timed * strength_of(timing.start + timing.length);
    const Value length = timed * length_of(here_.length);
    const auto compared_with = [&](const Neighbour& other) {
      return timed * only_if(other.length > 0) *
             Value{(here_.length > other.length - 0.01) + (here_.length > other.length + 0.01), 3};
    };
    rows.context(only_if(!sentence_.timed) * family());
    rows.context(start);
    rows.context(end);
    rows.context(length);
    rows.context(family() * start);
    rows.context(family() * length);
    rows.context(compared_with(neighbour(run_ - 1)) * compared_with(neighbour(run_ + 1)));
    const Value repeated = only_if(here_.first != here_.last) * place_in_run();
    rows.context(repeated * end);
    rows.context(repeated * timed * length_of(timing.length));
  }

  void observe_keys(Rows& rows) const {
    const Interval above_home = here_.word.root - tonic_of(keys_.home);
    const Key local = keys_.local[word_];
    // Where there are no sevenths to mark the dominants, the degree and the motion must.
    rows.context(only_if(keys_.in_triads) * family());
    rows.context(only_if(keys_.in_triads) * family() * Value{above_home.semitones(), 12});
    rows.context(only_if(keys_.in_triads) * neighbour(run_ + 1).interval);
    rows.context(only_if(keys_.in_triads && word_ + 1 == sentence_.size()) * neighbour(0).interval);
    rows.context(Value{above_home.semitones(), 12});
    rows.context(Value{above_home.semitones(), 12} * flag(is_minor(keys_.home)) * family());
    rows.landmark(flag(is_minor(keys_.home)), above_home);
    rows.landmark(flag(is_minor(local)), here_.word.root - tonic_of(local));
    const Neighbour stable_after = neighbour(here_.stable_after);
    const Neighbour stable_before = neighbour(here_.stable_before);
    rows.landmark(stable_after.family, stable_after.up_to_word);
    rows.landmark(stable_before.family, stable_before.up_to_word);
    rows.landmark(neighbour(0).family, neighbour(0).up_to_word);
  }

  const Sentence& sentence_;
  const std::vector<Run>& runs_;
  const KeyGuesses& keys_;
  int run_;
  int word_;
  const Run& here_;
};

/// Every word has the same blocks of rows, so any word shows how many there are.
std::pair<int, int> count_rows() {
  const Sentence sentence{{Word()}, {Timing()}};
  const std::vector<Run> runs(1);
  const KeyGuesses keys{{}, {Key()}};
  WordFeatures features{};
  Rows rows{features};
  Observer(sentence, runs, keys, 0, 0).observe(rows);
  return {rows.contexts.size(), rows.landmarks.size()};
}

}  // namespace

int context_row_count() { return count_rows().first; }
int landmark_row_count() { return count_rows().second; }

// Inlined whole, the layout of the rows becomes constants.
[[gnu::flatten]] std::vector<WordFeatures> extract_features(const Sentence& sentence) {
  const std::vector<Run> runs = find_runs(sentence);
  KeyGuesses keys;
  guess_keys(sentence, keys);
  std::vector<WordFeatures> features(sentence.size());
  for (int run = 0; run < static_cast<int>(runs.size()); ++run) {
    for (int word = runs[run].first; word <= runs[run].last; ++word) {
      Rows rows{features[word]};
      Observer(sentence, runs, keys, run, word).observe(rows);
    }
  }
  return features;
}

}  // namespace jazzccg
