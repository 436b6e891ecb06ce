#include "train/loglinear/idioms.hpp"

#include <algorithm>
#include <array>

namespace jazzccg {
namespace {

/// The entry that hears a major triad as the IV of the tonic before it.
std::optional<EntryId> colour_of_tonic(const Lexicon& lexicon) {
  for (const EntryId id : lexicon.offers(ChordType::major)) {
    if (lexicon[id].shape.slash == Slash::backward && lexicon[id].shift == Interval(7)) return id;
  }
  return std::nullopt;
}

}  // namespace

std::optional<EntryId> plain_entry(const Lexicon& lexicon, ChordType type, Function function) {
  const FunctionSet resolutions = FunctionSet(function) | FunctionSet(Function::tonic);
  for (const EntryId id : lexicon.offers(type)) {
    const Entry& entry = lexicon[id];
    if (entry.shift == Interval() && entry.makes_point() && entry.shape.function == function &&
        entry.shape.far_functions == resolutions)
      return id;
  }
  return std::nullopt;
}

std::optional<Example> vamp(const Lexicon& lexicon, std::size_t choice) {
  constexpr std::array types = {ChordType::minor7, ChordType::dominant7_sus4, ChordType::minor7,
                                ChordType::major7, ChordType::minor};
  constexpr std::array moves = {1, 3, 10, 2, 11, 9, 8};
  const ChordType type = types[choice % types.size()];
  const std::optional<EntryId> entry = plain_entry(lexicon, type, Function::tonic);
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
  constexpr int two = 2;
  constexpr int four = 5;
  constexpr int five = 7;
  constexpr int six = 9;
  std::array others = {two, four, five, six};
  for (std::size_t count = 0; count < choice % 24; ++count)
    std::next_permutation(others.begin(), others.end());
  const std::array loop = {0, others[0], others[1], others[2]};
  const int length = std::array{4, 8, 5, 4, 8}[choice % 5];

  Example song;
  for (int bar = 0; bar < length; ++bar) {
    const int root = loop[bar % 4];
    const int next = bar + 1 < length ? loop[(bar + 1) % 4] : 0;
    const ChordType type = root == two || root == six ? ChordType::minor : ChordType::major;
    // A chord that leads to I is part of a cadence, and IV colours the I before it. The grammar can only call
    // the others tonics.
    const bool resolves = (root == four || root == five) && next == 0;
    const bool prepares = root == two && next == five && bar % 4 == 2;
    const int depth = resolves ? 1 : prepares ? 2 : 0;
    const Function function = depth == 0     ? Function::tonic
                              : root == four ? Function::subdominant
                                             : Function::dominant;
    const std::optional<EntryId> entry =
        root == four && bar % 4 == 1 ? colour_of_tonic(lexicon) : plain_entry(lexicon, type, function);
    if (!entry) return std::nullopt;
    song.sentence.words.push_back({PitchClass(root), type});
    song.sentence.timings.push_back({static_cast<double>(bar), 1});
    song.states.push_back({*entry, depth});
  }
  return song;
}

}  // namespace jazzccg
