#include "cli/command.hpp"

#include <tbb/global_control.h>

#include <filesystem>
#include <set>

#include "cli/log.hpp"
#include "jazzccg/names.hpp"
#include "jazzccg/read.hpp"

namespace jazzccg::cli {

namespace {

void warn_of_another_extension(const CLI::App& command, const Options& options) {
  const CLI::Option* format = command.get_option_no_throw("--format");
  const std::string extension = std::filesystem::path(options.output).extension();
  if (format == nullptr || format->count() > 0) return;
  const std::set<std::string> formats = {".html", ".svg", ".csv", ".json", ".jsonl", ".musicxml"};
  if (formats.contains(extension) && !options.format.starts_with(extension.substr(1))) {
    log::warning(options.output + " gets " + options.format + ", the default; --format chooses another");
  }
}

}  // namespace

Command::Command(CLI::App& program, const std::string& name, const std::string& summary,
                 const std::string& example)
    : app_(program.add_subcommand(name, summary)) {
  app_->footer("Example:\n  jazzccg " + name + " " + example);
}

void Command::add_reading_flags() {
  app_->add_option("--from", options_->from, "The input format; by default it is told from the content")
      ->check(CLI::IsMember(input_formats()));
  app_->add_option("--title", options_->titles,
                   "Only tunes whose title holds this text, in any letter case; may be repeated")
      ->allow_extra_args(false);
}

void Command::takes_charts() {
  app_->add_option("FILE", options_->files, "Files or folders; - or none is standard input");
  app_->add_option("--chords", options_->chords, "A typed chart, such as \"Dm7 G7 | C6\"");
  const auto choose = [options = options_](const std::string& name) {
    options->weights = named<ScoreWeights>(name);
  };
  app_->add_option_function<std::string>("--weights", choose, "For finding the chords of a score of notes")
      ->check(CLI::IsMember(names_of<ScoreWeights>()))
      ->default_str("learnt");
  const auto set_style = [options = options_](const std::string& name) {
    options->style = named<ScoreStyle>(name);
  };
  app_->add_option_function<std::string>(
          "--style", set_style, "Of a score's chords; by default pop for MIDI and classical for MusicXML")
      ->check(CLI::IsMember(names_of<ScoreStyle>()));
  add_reading_flags();
}

void Command::takes_treebanks() {
  app_->add_option(
          "TREEBANK", options_->files,
          "Annotated tunes, or a folder of scores or MIDI files with their tables; - is standard input")
      ->required();
  add_reading_flags();
}

void Command::writes(const std::vector<std::string>& formats) {
  options_->format = formats.front();
  app_->add_option("--format", options_->format, "The output format")
      ->check(CLI::IsMember(formats))
      ->capture_default_str();
  app_->add_option("-o,--output", options_->output, "Write to this file, not to standard output");
}

void Command::takes_model() {
  app_->add_option("--model", options_->model, "A file from `train`; by default the built-in model");
}

void Command::runs(std::function<int(const Options&)> work) {
  app_->add_option("--jobs", options_->jobs, "Threads to use; by default one for each core")
      ->check(CLI::Range(1, 1024));
  app_->add_flag("--quiet", options_->quiet, "Show no warnings and no progress");
  app_->add_flag("--verbose", options_->verbose, "Say what is being done")->excludes("--quiet");
  app_->set_version_flag("--version", "jazzccg " JAZZCCG_VERSION);
  app_->callback([app = app_, options = options_, work = std::move(work)] {
    log::set_level(options->quiet, options->verbose);
    warn_of_another_extension(*app, *options);
    if (options->style == ScoreStyle::pop && options->weights == ScoreWeights::paper)
      throw UsageError("--weights paper is for --style classical");
    std::optional<tbb::global_control> threads;
    if (options->jobs > 0) threads.emplace(tbb::global_control::max_allowed_parallelism, options->jobs);
    const int status = work(*options);
    log::end_progress();
    if (status != status_done) throw CLI::RuntimeError(status);
  });
}

}  // namespace jazzccg::cli
