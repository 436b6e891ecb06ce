#include "cli/inputs.hpp"

#include <unistd.h>

#include <algorithm>
#include <cctype>

#include "cli/log.hpp"

namespace jazzccg::cli {

namespace {

/// A tune without a title takes its file's name, which typed chords and standard input do not have.
PendingTune titled(PendingTune pending) {
  return [pending = std::move(pending)] {
    Tune tune = pending();
    if (tune.title == tune.origin.file) tune.title = "Untitled";
    return tune;
  };
}

}  // namespace

Inputs::Inputs(const Options& options) : reading_{.format = options.from}, files_(options.files) {
  if (options.chords) {
    reader_ = TuneReader::from_bytes(*options.chords, "--chords", reading_);
  } else if (files_.empty()) {
    if (isatty(STDIN_FILENO) != 0) throw UsageError("give a file, or chords as in --chords \"Dm7 G7 | C6\"");
    files_.emplace_back("-");
  }
}

std::optional<PendingTune> Inputs::next() {
  while (true) {
    if (reader_) {
      if (std::optional<PendingTune> tune = reader_->next()) {
        return next_file_ == 0 || is_reading_standard_input() ? titled(std::move(*tune)) : std::move(*tune);
      }
      reader_.reset();
    }
    if (next_file_ == files_.size()) return std::nullopt;
    log::detail("reading " + files_[next_file_]);
    reader_ = TuneReader::open(files_[next_file_++], reading_);
  }
}

bool is_selected(const Options& options, const std::string& title) {
  const auto same_letter = [](unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
  };
  return options.titles.empty() ||
         std::any_of(options.titles.begin(), options.titles.end(), [&](const auto& part) {
           return std::search(title.begin(), title.end(), part.begin(), part.end(), same_letter) !=
                  title.end();
         });
}

Error no_tunes(const Options& options) {
  if (options.titles.empty()) return Error("the input holds no tunes");
  return Error("no tune has \"" + options.titles.front() + "\" in its title");
}

void log_warnings(const Tune& tune) {
  for (const std::string& warning : tune.warnings) {
    log::warning(Error(warning, {.file = tune.origin.file, .tune = tune.title}).what());
  }
}

}  // namespace jazzccg::cli
