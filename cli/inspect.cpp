#include "cli/output.hpp"
#include "cli/parser_flags.hpp"

namespace jazzccg::cli {

void add_inspect(CLI::App& program) {
  const auto file = std::make_shared<std::string>();
  Command command(program, "inspect", "Show what a model holds and how it was trained", "--format json");
  command.app().add_option("MODEL", *file, "A file from `train`; by default the built-in model");
  command.writes({"text", "json"});
  command.runs([file](Options options) {
    options.model = *file;
    Output output(options);
    const ModelInfo info = model_of(options).info();
    output.write(options.format == "json" ? to_json(info) : to_text(info));
    output.commit();
    return status_done;
  });
}

}  // namespace jazzccg::cli
