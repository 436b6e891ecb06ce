#include "cli/inputs.hpp"

#include <unistd.h>

#include <algorithm>
#include <clocale>
#include <cwchar>
#include <cwctype>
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
    std::error_code absent;
    is_reading_pipe_ = file == "-" || std::filesystem::is_other(file, absent);
    reader_ = TuneReader::open(file, reading_of(options_, file != "-"));
  }
}

std::wstring without_case(std::string_view text) {
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  const locale_t outer = uselocale(unicode);
  std::wstring letters;
  for (std::mbstate_t state{}; !text.empty(); state = {}) {
    wchar_t letter = 0;
    std::size_t size = std::mbrtowc(&letter, text.data(), text.size(), &state);
    if (size == 0 || size > text.size()) {
      letter = static_cast<unsigned char>(text[0]);
      size = 1;
    }
    // Going through the capital joins the two small sigmas.
    letter = static_cast<wchar_t>(std::towlower(std::towupper(letter)));
    letters += letter == L'\u00DF' ? std::wstring(L"ss") : std::wstring(1, letter);
    text.remove_prefix(size);
  }
  uselocale(outer);
  return letters;
}

bool is_selected(const Options& options, const std::string& title) {
  return options.titles.empty() ||
         std::any_of(options.titles.begin(), options.titles.end(), [&](const std::string& part) {
           return without_case(title).find(without_case(part)) != std::wstring::npos;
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
