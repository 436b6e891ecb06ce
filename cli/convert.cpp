#include "cli/batch.hpp"
#include "cli/command.hpp"
#include "jazzccg/write.hpp"

namespace jazzccg::cli {

void add_convert(CLI::App& program) {
  Command command(program, "convert", "Write charts in another format", "--chords \"Dm7 G7 | C6\"");
  command.takes_charts();
  command.writes({"jsonl"});
  command.runs([](const Options& options) {
    return run_batch(options, {.view = [](const Tune& tune) { return to_jsonl(tune); }});
  });
}

}  // namespace jazzccg::cli
