#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "jazzccg/pitch.hpp"

namespace jazzccg {

enum class Parser : std::uint8_t { hmmpath, pccg, st_pccg, loglinear };

/// Where an analysis comes from: the grammar, HMMPath, stretches of both, or nowhere.
enum class Source : std::uint8_t { grammar, backoff, mixed, none };

/// What a schema does with its chord.
enum class Role : std::uint8_t { point, repetition, passing, colour };

inline constexpr std::array all_parsers = {Parser::hmmpath, Parser::pccg, Parser::st_pccg, Parser::loglinear};

std::string_view to_string(Parser parser);
std::string_view to_string(Source source);

/// A point of the tonal space: x counts fifths and y major thirds, from C.
struct Point {
  int x = 0;
  int y = 0;
  Function function = Function::tonic;
  int chord = 0;                   ///< The first chord that it covers.
  std::optional<int> resolves_to;  ///< A point. Empty for tonics, baseline points and open endings.

  constexpr PitchClass pitch_class() const { return PitchClass(7 * x + 4 * y); }
  friend bool operator==(const Point&, const Point&) = default;
};

/// The second most probable schema of a chord.
struct RunnerUp {
  std::string schema;
  NoteName stands_for;
  Function function = Function::tonic;
  double confidence = 0;
};

struct ChordReading {
  std::string schema;    ///< Empty for no-chord and where the baseline read the chord.
  std::string category;  ///< Empty with `schema`.
  Role role = Role::point;
  std::optional<int> point;  ///< Its root and function are what the chord stands for.
  NoteName stands_for;       ///< The point's root, spelled to suit the chord.
  NoteName tonic;            ///< The tonic that its cadence leads to; a tonic chord's is `stands_for`.
  int depth = 0;             ///< Cadence steps from its point to that tonic.
  bool closes = false;       ///< The coordination brackets of a treebank: a later conjunct ends here,
  bool opens = false;        ///< or another starts after this chord.
  std::optional<double> confidence;  ///< The posterior probability of the schema.
  std::optional<RunnerUp> runner_up;
  /// The probability that the chord stands for this root with this function, under any schema.
  std::optional<double> root_confidence;
  bool unresolved = false;  ///< Its cadence breaks off here, and the tune goes on without its tonic.
};

/// A node of a derivation. Children come before their parent.
struct DerivationStep {
  std::string rule;  ///< A schema's name or `silent` at a leaf, else `>`, `<`, `>B`, `<B`, `&` or `dev`.
  std::string category;
  int first = 0;  ///< The chords that it spans, inclusive. The silent tonic of an open ending
  int last =
      0;  ///< has the index after the last chord, and that of an unresolved cadence has that of its dominant.
  int left = -1;  ///< Steps; -1 at a leaf.
  int right = -1;
};

/// One analysis of a whole tune.
struct Reading {
  std::optional<double> log_probability;
  std::string logical_form;
  std::vector<ChordReading> chords;  ///< One for each chord of the tune, or none without a parse.
  std::vector<Point> path;
  std::vector<DerivationStep> derivation;  ///< On request. A mixed parse has one tree for each stretch.
};

/// Fixes the key of some bars, or the schema of one chord. It holds each time that the bars are played.
struct Pin {
  int first_bar = 1;  ///< Written bars, from 1, inclusive.
  int last_bar = 1;
  int chord = 0;  ///< Counts the chords that start in the bar, from 1; 0 for all.
  std::optional<ModalKey> key;
  std::string schema;
};

/// Reads `17-24=Db major`, `5=D dorian` and `3.2=Dom-tritone`. Throws Error for anything else.
Pin parse_pin(std::string_view text);
std::string to_string(const Pin& pin);

struct Parse {
  Parser parser = Parser::loglinear;
  Source source = Source::none;
  Reading best;
  std::optional<std::vector<Reading>> alternatives;  ///< With `nbest`: best first, without `best`.
  std::vector<Pin> pins;                             ///< Those that it was made under.
};

inline constexpr int max_nbest = 100;
inline constexpr int max_cadence_width = 256;

struct ParseOptions {
  Parser parser = Parser::loglinear;
  bool backoff = true;      ///< Use HMMPath where the grammar finds no parse.
  bool derivation = false;  ///< Fill `Reading::derivation`.
  int nbest = 0;            ///< If above 0, find this many analyses in all.
  double beam = 1e-3;       ///< A chart cell keeps the items within this factor of its best,
  int beam_size = 10;       ///< and at most this many.
  /// The supertagger offers the schemas within a factor of a chord's best, and takes the next on failure.
  std::vector<double> tag_factors = {0.003, 0.0003, 0.00003};
  int max_width = 48;     ///< The most chords that a cadence in the chart may span.
  std::vector<Pin> pins;  ///< For `loglinear`.
  /// Without it `loglinear` is faster, and gives no probabilities and no runners-up.
  bool confidence = true;
};

}  // namespace jazzccg
