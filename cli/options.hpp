#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "jazzccg/scores.hpp"

namespace jazzccg::cli {

inline constexpr int status_done = 0;
inline constexpr int status_bad_input = 1;
inline constexpr int status_wrong_call = 2;

/// The call was wrong in a way that the declarations of its flags cannot see.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The flags that several subcommands share.
struct Options {
  std::vector<std::string> files;
  std::optional<std::string> chords;
  std::string from;
  std::vector<std::string> titles;
  std::string model;
  ScoreWeights weights = ScoreWeights::learnt;
  std::optional<ScoreStyle> style;
  std::vector<std::string> other_inputs;  ///< Further files that -o must not overwrite.
  std::string format;
  std::string output = "-";
  int jobs = 0;  ///< 0 for one on each core.
  bool quiet = false;
  bool verbose = false;
};

}  // namespace jazzccg::cli
