#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "jazzccg/pictures.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg {

class Model;

inline constexpr int max_variants = 100;

struct ReharmonizeOptions {
  int count = 3;                   ///< From 1 to `max_variants`.
  double amount = 0.4;             ///< From 0, which gives the tune as it is, to 1, bold.
  int first_bar = 1;               ///< The played bars that may change, inclusive.
  int last_bar = 0;                ///< 0 for the tune's last.
  std::vector<std::string> moves;  ///< Some of `move_names`; empty for all.
  std::uint32_t seed = 0;
  bool simplify = false;  ///< Gives one variant, without substitutes and passing chords.
};

struct Change {
  std::string move;    ///< Its kind, such as `tritone`.
  std::string schema;  ///< The schema of the lexicon that allows it.
  int bar = 1;         ///< The played bar in which it starts.
  double onset = 0;
  double duration = 0;
  std::vector<std::string> before;  ///< The chord symbols of that time.
  std::vector<std::string> after;
  std::string explanation;  ///< One sentence.
};

struct Variant {
  int number = 1;  ///< Its rank.
  Tune tune;
  std::vector<Change> changes;   ///< By onset.
  Key home_key;                  ///< The original's.
  double log_probability = 0;    ///< The mean for a chord.
  double distance = 0;           ///< The length of its path in `pitch-space`,
  double original_distance = 0;  ///< and that of the original's.
};

/// The kinds of move, and then the schemas of the model's lexicon that are moves.
std::vector<std::string> move_names(const Model& model);

/// Different variants, best first; fewer than asked if the tune allows no more. Throws Error for an option
/// out of range, an unknown move, or bars outside the tune.
std::vector<Variant> reharmonize(const Tune& tune, const Model& model,
                                 const ReharmonizeOptions& options = {});

/// One line of JSON, with its line end: the variant's tune and its changes.
std::string to_jsonl(const Variant& variant);
/// Both show the old and the new chords together.
std::string to_text(const Tune& original, std::span<const Variant> variants);
Article to_article(const Tune& original, std::span<const Variant> variants);

}  // namespace jazzccg
