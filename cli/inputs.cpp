#include "cli/inputs.hpp"

#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <mutex>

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

bool looks_like_typed_chords(const std::string& file) {
  std::error_code absent;
  return file.find_first_of(" |") != std::string::npos && file.find('.') == std::string::npos &&
         !std::filesystem::exists(file, absent);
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
    if (looks_like_typed_chords(files_[next_file_]))
      log::warning("to give chords and not a file, put --chords before them");
    reader_ = TuneReader::open(files_[next_file_++], reading_);
  }
}

std::string without_case(std::string text) {
  std::transform(text.begin(), text.end(), text.begin(),
                 [](unsigned char letter) { return std::tolower(letter); });
  return text;
}

bool is_selected(const Options& options, const std::string& title) {
  return options.titles.empty() ||
         std::any_of(options.titles.begin(), options.titles.end(), [&](const std::string& part) {
           return without_case(title).find(without_case(part)) != std::string::npos;
         });
}

Error no_tunes(const Options& options) {
  if (options.titles.empty()) return Error("the input holds no tunes");
  return Error("no tune has \"" + options.titles.front() + "\" in its title");
}

const Model& model_of(const Options& options) {
  // Loaded once, since a pipe cannot be read again.
  static std::mutex loading;
  static std::optional<Model> model;
  const std::lock_guard lock(loading);
  if (!model) model = options.model.empty() ? Model::builtin() : Model::load(options.model);
  return *model;
}

std::vector<Tune> read_treebank(const Options& options) {
  std::vector<Tune> tunes;
  int bad = 0;
  Inputs inputs(options);
  while (const std::optional<PendingTune> pending = inputs.next()) {
    try {
      Tune tune = (*pending)();
      if (!is_selected(options, tune.title)) continue;
      log_warnings(tune);
      tunes.push_back(std::move(tune));
    } catch (const Error& error) {
      log::error(error.what());
      ++bad;
    }
  }
  if (bad > 0) throw Error("nothing was done, since the treebank has faults");
  if (tunes.empty()) throw no_tunes(options);
  return tunes;
}

void log_warnings(const Tune& tune) {
  for (const std::string& warning : tune.warnings) {
    log::warning(Error(warning, {.file = tune.origin.file, .tune = tune.title}).what());
  }
}

}  // namespace jazzccg::cli
