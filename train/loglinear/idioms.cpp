#include "train/loglinear/idioms.hpp"

#include <algorithm>
#include <array>

#include "music/intervals.hpp"

namespace jazzccg {
namespace {

/// The entry that hears a major triad as the IV of the tonic before it.
std::optional<EntryId> colour_of_tonic(const Lexicon& lexicon) {
  for (const EntryId id : lexicon.offers(ChordType::major)) {
    if (lexicon[id].shape.slash == Slash::backward && lexicon[id].shift == perfect_fifth) return id;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Example> vamp(const Lexicon& lexicon, std::size_t choice) {
  constexpr std::array types = {ChordType::minor7, ChordType::dominant7_sus4, ChordType::minor7,
                                ChordType::major7, ChordType::minor};
  constexpr std::array moves = {1, 3, 10, 2, 11, 9, 8};
  const ChordType type = types[choice % types.size()];
  const std::optional<EntryId> entry = lexicon.plain_entry(type, Function::tonic);
  if (!entry) return std::nullopt;
  const double bars = choice % 3 == 0 ? 8 : 4;
  Example example;
  for (const int root : {0, moves[choice % moves.size()], 0}) {
    example.sentence.timings.push_back({bars * example.sentence.size(), bars});
    example.sentence.words.push_back({PitchClass(root), type});
    example.states.push_back({*entry, 0});
  }
  return example;
}

std::optional<Example> triad_song(const Lexicon& lexicon, std::size_t choice) {
  std::array others = {major_second, perfect_fourth, perfect_fifth, major_sixth};
  for (std::size_t count = 0; count < choice % 24; ++count)
    std::next_permutation(others.begin(), others.end());
  const std::array loop = {unison, others[0], others[1], others[2]};
  const int length = std::array{4, 8, 5, 4, 8}[choice % 5];

  Example song;
  for (int bar = 0; bar < length; ++bar) {
    const Interval root = loop[bar % 4];
    const Interval next = bar + 1 < length ? loop[(bar + 1) % 4] : unison;
    const ChordType type = root == major_second || root == major_sixth ? ChordType::minor : ChordType::major;
    // A chord that leads to I is part of a cadence, and IV colours the I before it. The grammar can only call
    // the others tonics.
    const bool resolves = (root == perfect_fourth || root == perfect_fifth) && next == unison;
    const bool prepares = root == major_second && next == perfect_fifth && bar % 4 == 2;
    const int depth = resolves ? 1 : prepares ? 2 : 0;
    const Function function = depth == 0               ? Function::tonic
                              : root == perfect_fourth ? Function::subdominant
                                                       : Function::dominant;
    const std::optional<EntryId> entry = root == perfect_fourth && bar % 4 == 1
                                             ? colour_of_tonic(lexicon)
                                             : lexicon.plain_entry(type, function);
    if (!entry) return std::nullopt;
    song.sentence.words.push_back({PitchClass() + root, type});
    song.sentence.timings.push_back({static_cast<double>(bar), 1});
    song.states.push_back({*entry, depth});
  }
  return song;
}

}  // namespace jazzccg
