#include "train/loglinear/variants.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "engine/grammar/combinators.hpp"
#include "music/intervals.hpp"
#include "train/loglinear/idioms.hpp"

namespace jazzccg {
namespace {

void append_word(Example& to, const Example& from, int word, Timing timing) {
  to.sentence.words.push_back(from.sentence.words[word]);
  to.sentence.timings.push_back(timing);
  to.states.push_back(from.states[word]);
}

bool ends_cadence(const Lexicon& lexicon, State state) {
  return state.depth == 1 && is_open_ending(lexicon[state.entry].shape);
}

/// The tune, started again from a tonic that a cadence leads to, so that it ends on that cadence. The
/// cut is made at the start of a phrase if there is one; `choice` picks among equals.
std::optional<Example> rotated(const Lexicon& lexicon, const Example& example, std::size_t choice) {
  if (example.states.back().depth > 0) return std::nullopt;
  for (const double phrase : {8.0, 2.0, 0.25}) {
    std::vector<int> cuts;
    for (int word = 1; word < example.sentence.size(); ++word) {
      const bool resolves =
          ends_cadence(lexicon, example.states[word - 1]) && example.states[word].depth == 0;
      if (resolves && std::fmod(example.sentence.timings[word].start, phrase) == 0) cuts.push_back(word);
    }
    if (cuts.empty()) continue;
    Example result{{.timed = example.sentence.timed}};
    for (int count = 0; count < example.sentence.size(); ++count) {
      const int word = (cuts[choice % cuts.size()] + count) % example.sentence.size();
      append_word(result, example, word, example.sentence.timings[word]);
    }
    return result;
  }
  return std::nullopt;
}

/// The tune with a ii-V back to its first tonic: in the last chord's time, or after it.
std::optional<Example> turned_around(const Lexicon& lexicon, Example example, std::size_t choice) {
  if (example.states.back().depth > 0) return std::nullopt;
  const auto first = std::find_if(example.states.begin(), example.states.end(),
                                  [](State state) { return state.depth == 0; });
  const Word home = example.sentence.words[first - example.states.begin()];
  const PitchClass tonic = home.root + lexicon[first->entry].shift;
  const bool minor = group_of(home.type) == ChordGroup::minor || group_of(home.type) == ChordGroup::minor7;

  Timing& last = example.sentence.timings.back();
  const bool shares_time = last.length >= 2 && choice % 3 != 0;
  if (shares_time) last.length -= 1;
  Timing timing{last.start + last.length, shares_time ? 0.5 : 1};
  const ChordType supertonic = minor && choice % 4 != 0 ? ChordType::half_diminished : ChordType::minor7;
  for (const auto& [depth, word] : {std::pair(2, Word{tonic + major_second, supertonic}),
                                    std::pair(1, Word{tonic + perfect_fifth, ChordType::dominant7})}) {
    const std::optional<EntryId> entry = lexicon.plain_entry(word.type, Function::dominant);
    if (!entry) return std::nullopt;
    example.sentence.words.push_back(word);
    example.sentence.timings.push_back(timing);
    example.states.push_back({*entry, depth});
    timing.start += timing.length;
  }
  return example;
}

/// The tune without the second halves of tonics that were cut in two to start a cadence. Only an analyst
/// writes a chord again for that reason.
Example uncut(const Example& example) {
  Example result{{.timed = example.sentence.timed}};
  for (int word = 0; word < example.sentence.size(); ++word) {
    const Timing timing = example.sentence.timings[word];
    const bool is_cut = word > 0 && example.sentence.words[word] == example.sentence.words[word - 1] &&
                        example.states[word - 1].depth == 0 && example.states[word].depth > 0;
    if (is_cut) {
      result.sentence.timings.back().length += timing.length;
    } else {
      append_word(result, example, word, timing);
    }
  }
  return result;
}

/// The tune with each held chord written again in every bar.
Example barred(const Lexicon& lexicon, const Example& example) {
  constexpr int most_repetitions = 7;
  Example result{{.timed = example.sentence.timed}};
  for (int word = 0; word < example.sentence.size(); ++word) {
    Timing rest = example.sentence.timings[word];
    for (int count = 0; count < most_repetitions; ++count) {
      const double to_bar_line = std::floor(rest.start + 1.01) - rest.start;
      if (rest.length < to_bar_line + 0.01) break;
      append_word(result, example, word, {rest.start, to_bar_line});
      result.states.back().entry = lexicon[example.states[word].entry].repeated_as;
      rest = {rest.start + to_bar_line, rest.length - to_bar_line};
    }
    append_word(result, example, word, rest);
  }
  return result;
}

bool is_plain_dominant(const Lexicon& lexicon, const Example& example, int word) {
  return family_of(example.sentence.words[word].type) == Family::dominant &&
         example.states[word].entry == lexicon.plain_entry(ChordType::dominant7, Function::dominant);
}

/// Whether a dominant, or a substitute or backdoor dominant, on `root` may be heard to resolve to `next`.
bool may_resolve(PitchClass root, Word next) {
  return is_among(next.root - root, {unison, perfect_fourth, leading_tone, major_second});
}

/// The tune with some dominants that are not resolved: their tonic is left out, or a II-V to another key
/// takes the end of a tonic's time.
Example with_loose_ends(const Lexicon& lexicon, const Example& example, std::size_t choice) {
  const auto dominant = lexicon.plain_entry(ChordType::dominant7, Function::dominant);
  const std::vector<Word>& words = example.sentence.words;
  Example result{{.timed = example.sentence.timed}};
  for (int word = 0; word < example.sentence.size(); ++word) {
    const State state = example.states[word];
    const Timing timing = example.sentence.timings[word];
    append_word(result, example, word, timing);
    const bool may_be_followed = word > 0 && word + 1 < example.sentence.size() && state.depth == 0 &&
                                 lexicon[state.entry].makes_point() && example.states[word + 1].depth > 0;
    if (!dominant || !may_be_followed || ++choice % 3 == 0) continue;
    const bool is_resolution = is_plain_dominant(lexicon, example, word - 1);
    if (choice % 3 == 1 && is_resolution && !may_resolve(words[word - 1].root, words[word + 1])) {
      result.sentence.words.pop_back();
      result.sentence.timings.pop_back();
      result.states.pop_back();
      result.sentence.timings.back().length += timing.length;
      continue;
    }
    constexpr std::array strays = {leading_tone, major_third, major_sixth, flat_seventh,
                                   major_second, flat_sixth,  flat_fifth,  flat_third};
    const PitchClass root = words[word].root + strays[choice / 3 % strays.size()];
    if (timing.length < 1 || may_resolve(root, words[word + 1])) continue;
    const int chords =
        choice % 2 == 0 && lexicon.plain_entry(ChordType::minor7, Function::dominant) == dominant ? 2 : 1;
    result.sentence.timings.back().length /= 2;
    for (int depth = chords; depth > 0; --depth) {
      const double length = timing.length / 2 / chords;
      result.sentence.words.push_back(depth == 2 ? Word{root + perfect_fifth, ChordType::minor7}
                                                 : Word{root, ChordType::dominant7});
      result.sentence.timings.push_back({timing.start + timing.length - depth * length, length});
      result.states.push_back({*dominant, depth});
    }
  }
  return result;
}

Example untimed(Example example) {
  example.sentence.timed = false;
  std::fill(example.sentence.timings.begin(), example.sentence.timings.end(), Timing());
  return example;
}

}  // namespace

std::vector<Example> open_ended_variants(const Lexicon& lexicon, std::span<const Example> examples) {
  std::vector<Example> variants;
  for (std::size_t index = 0; index < examples.size(); ++index) {
    std::optional<Example> variant =
        index % 2 == 0 ? rotated(lexicon, examples[index], index / 2) : std::nullopt;
    if (!variant) variant = turned_around(lexicon, examples[index], index / 2);
    if (variant) variants.push_back(std::move(*variant));
  }
  return variants;
}

std::vector<Example> with_unresolved_variants(const Lexicon& lexicon, std::span<const Example> examples) {
  std::vector<Example> all(examples.begin(), examples.end());
  for (std::size_t index = 0; index < examples.size(); ++index)
    all.emplace_back(with_loose_ends(lexicon, examples[index], index)).weight = 0.04F;
  return all;
}

std::vector<Example> with_variants(const Lexicon& lexicon, std::span<const Example> examples) {
  std::vector<Example> all;
  const auto add = [&](Example example, float weight) {
    all.emplace_back(std::move(example)).weight = weight;
  };
  for (std::size_t index = 0; index < examples.size(); ++index) {
    const Example& example = examples[index];
    const std::array open = {rotated(lexicon, example, index / 2).value_or(example),
                             turned_around(lexicon, example, index / 2).value_or(example)};
    add(example, 0.55F);
    add(barred(lexicon, uncut(open[index % 2])), 0.3F);
    add(untimed(index % 4 < 2 ? open[1 - index % 2] : example), 0.15F);
    const std::optional<Example> song = index % 2 == 0 ? triad_song(lexicon, index / 2) : std::nullopt;
    if (song) add(index % 6 == 0 ? untimed(*song) : *song, 0.6F);
    const std::optional<Example> modal = index % 2 == 1 ? vamp(lexicon, index / 2) : std::nullopt;
    if (modal) add(index % 8 == 1 ? *modal : barred(lexicon, *modal), 0.3F);
  }
  return all;
}

}  // namespace jazzccg
