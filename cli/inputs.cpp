#include "cli/inputs.hpp"

#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <mutex>

#include "cli/log.hpp"

namespace jazzccg::cli {

namespace {

/// Typed chords and standard input have no file to name a tune after.
ReadOptions reading_of(const Options& options, bool is_file) {
  return {.format = options.from, .default_title = is_file ? "" : "Untitled"};
}

bool looks_like_typed_chords(const std::string& file) {
  std::error_code absent;
  return file.find_first_of(" |") != std::string::npos && file.find('.') == std::string::npos &&
         !std::filesystem::exists(file, absent);
}

}  // namespace

Inputs::Inputs(const Options& options) : options_(options), files_(options.files) {
  if (options.chords) {
    reader_ = TuneReader::from_bytes(*options.chords, "--chords", reading_of(options, false));
  } else if (files_.empty()) {
    if (isatty(STDIN_FILENO) != 0) throw UsageError("give a file, or chords as in --chords \"Dm7 G7 | C6\"");
    files_.emplace_back("-");
  }
}

std::optional<PendingTune> Inputs::next() {
  while (true) {
    if (auto tune = reader_ ? reader_->next() : std::nullopt) return tune;
    reader_.reset();
    if (next_file_ == files_.size()) return std::nullopt;
    const std::string& file = files_[next_file_++];
    log::detail("reading " + file);
    if (looks_like_typed_chords(file))
      log::warning("to give chords and not a file, put --chords before them");
    reader_ = TuneReader::open(file, reading_of(options_, file != "-"));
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
      log_warnings(tune.warnings, tune.origin);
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

void log_warnings(const std::vector<std::string>& warnings, const Place& tune) {
  for (const std::string& warning : warnings)
    log::warning(Error(warning, {.file = tune.file, .tune = tune.tune}).what());
}

}  // namespace jazzccg::cli
