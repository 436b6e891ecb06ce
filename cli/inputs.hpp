#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/options.hpp"
#include "jazzccg/read.hpp"

namespace jazzccg::cli {

/// The tunes of --chords and of the files, in order.
class Inputs {
 public:
  explicit Inputs(const Options& options);

  std::optional<PendingTune> next();
  /// Whether the next tune may be long in coming.
  bool is_reading_pipe() const { return is_reading_pipe_; }

 private:
  const Options& options_;
  std::vector<std::string> files_;
  std::size_t next_file_ = 0;
  std::optional<TuneReader> reader_;
  bool is_reading_pipe_ = false;
};

/// Whether --title lets a tune of this title through.
bool is_selected(const Options& options, const std::string& title);

/// The error for a call that selected nothing.
Error no_tunes(const Options& options);

/// --model, or the built-in one. Any thread may call it.
const Model& model_of(const Options& options);

/// All selected tunes of the call. Reports every bad one, and then throws if there were any.
std::vector<Tune> read_treebank(const Options& options);

/// The characters of a UTF-8 text, for comparing in any letter case.
std::wstring without_case(std::string_view text);

void log_warnings(const std::vector<std::string>& warnings, const Place& tune);

}  // namespace jazzccg::cli
