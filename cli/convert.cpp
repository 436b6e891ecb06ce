#include <charconv>

#include "cli/batch.hpp"
#include "cli/command.hpp"
#include "cli/folder.hpp"
#include "cli/inputs.hpp"
#include "cli/ireal.hpp"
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
  const auto [end, error] = std::from_chars(
      target.data() + (target.starts_with('+') && !target.starts_with("+-") ? 1 : 0), last, semitones);
  if (error != std::errc() || end != last)
    throw UsageError("--transpose takes semitones, such as -2, or a key, such as Eb");
  return [write, semitones](const Tune& tune) { return write(transposed(tune, semitones)); };
}

int convert_tunes(const Options& options, const std::optional<std::string>& transposition) {
  TuneWriter write = [](const Tune& tune) { return to_jsonl(tune); };
  if (options.format == "text") write = to_chart_text;
  if (options.format == "musicxml") write = to_musicxml;
  if (options.format == "ireal")
    write = [&model = model_of(options)](const Tune& tune) { return ireal_link(tune, model); };
  if (transposition) write = after_transposing(write, *transposition);
  if (options.format == "musicxml") return write_file_per_tune(options, "a MusicXML file", write);
  return run_batch(options, {.view = write, .separator = options.format == "text" ? "\n" : ""});
}

}  // namespace

void add_convert(CLI::App& program) {
  Command command(program, "convert", "Write charts in another format",
                  "--chords \"Dm7 G7 | C6\" --format text --transpose 3");
  command.takes_charts();
  command.takes_model();
  command.writes({"jsonl", "text", "musicxml", "ireal"});
  const auto transposition = std::make_shared<std::optional<std::string>>();
  command.app()
      .add_option("--transpose", *transposition,
                  "Move each tune by semitones, or from its stated key to this one")
      ->type_name("N|KEY");
  command.runs([transposition](const Options& options) { return convert_tunes(options, *transposition); });
}

}  // namespace jazzccg::cli
