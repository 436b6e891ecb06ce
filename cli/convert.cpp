#include <charconv>
#include <filesystem>
#include <map>

#include "cli/batch.hpp"
#include "cli/command.hpp"
#include "cli/output.hpp"
#include "jazzccg/write.hpp"

namespace jazzccg::cli {
namespace {

using TuneWriter = std::function<std::string(const Tune&)>;

TuneWriter after_transposing(const TuneWriter& write, std::string_view target) {
  if (const auto key = parse_key(target, Mode::unknown)) {
    return [write, key](const Tune& tune) { return write(transposed(tune, *key)); };
  }
  const char* last = target.data() + target.size();
  int semitones = 0;
  const auto [end, error] =
      std::from_chars(target.data() + (target.starts_with('+') ? 1 : 0), last, semitones);
  if (error != std::errc() || end != last)
    throw UsageError("--transpose takes semitones, such as -2, or a key, such as Eb");
  return [write, semitones](const Tune& tune) { return write(transposed(tune, semitones)); };
}

/// A name that every system allows, and that stays inside the folder.
std::string file_stem_for(const std::string& title) {
  std::string stem;
  for (const char c : title) {
    if (stem.size() >= 100 && (c & 0xC0) != 0x80) break;
    const bool barred =
        (c >= 0 && c < ' ') || std::string_view("/\\:*?\"<>|").find(c) != std::string_view::npos;
    stem += barred || (stem.empty() && c == '.') ? '_' : c;
  }
  return stem.empty() ? "untitled" : stem;
}

void write_whole_file(const Options& options, const std::string& path, const std::string& text) {
  Output output(options, path);
  output.write(text);
  output.commit();
}

int write_score_folder(const Options& options, const TuneWriter& write) {
  std::error_code reported_on_writing;
  std::filesystem::create_directories(options.output, reported_on_writing);
  std::map<std::string, int> uses;
  const auto deliver = [&](const std::string& title, const std::string& score) {
    const std::string stem = file_stem_for(title);
    std::string name = stem;
    while (uses[name] > 0) name = stem + " (" + std::to_string(++uses[stem]) + ")";
    ++uses[name];
    write_whole_file(options, std::filesystem::path(options.output) / (name + ".musicxml"), score);
  };
  return run_batch(options, {.view = write, .deliver = deliver});
}

int write_one_score(const Options& options, const TuneWriter& write) {
  std::string only;
  const auto deliver = [&](const std::string& /*title*/, const std::string& score) {
    if (!only.empty())
      throw UsageError("a MusicXML file holds one tune: pick it with --title, or give -o FOLDER/");
    only = score;
  };
  const int status = run_batch(options, {.view = write, .deliver = deliver});
  if (!only.empty()) write_whole_file(options, options.output, only);
  return status;
}

int convert_tunes(const Options& options, const std::optional<std::string>& transposition) {
  TuneWriter write = [](const Tune& tune) { return to_jsonl(tune); };
  if (options.format == "text") write = to_chart_text;
  if (options.format == "musicxml") write = to_musicxml;
  if (transposition) write = after_transposing(write, *transposition);
  if (options.format != "musicxml")
    return run_batch(options, {.view = write, .separator = options.format == "text" ? "\n" : ""});
  std::error_code unknown;
  const bool to_folder =
      options.output.ends_with('/') || std::filesystem::is_directory(options.output, unknown);
  return to_folder ? write_score_folder(options, write) : write_one_score(options, write);
}

}  // namespace

void add_convert(CLI::App& program) {
  Command command(program, "convert", "Write charts in another format",
                  "--chords \"Dm7 G7 | C6\" --format text --transpose 3");
  command.takes_charts();
  command.writes({"jsonl", "text", "musicxml"});
  const auto transposition = std::make_shared<std::optional<std::string>>();
  command.app()
      .add_option("--transpose", *transposition,
                  "Move each tune by semitones, or from its stated key to this one")
      ->type_name("N|KEY");
  command.runs([transposition](const Options& options) { return convert_tunes(options, *transposition); });
}

}  // namespace jazzccg::cli
