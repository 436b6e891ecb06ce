#include <unistd.h>

#include "cli/batch.hpp"
#include "cli/log.hpp"
#include "cli/parser_flags.hpp"
#include "cli/pictures.hpp"

namespace jazzccg::cli {

void add_parse(CLI::App& program) {
  struct Flags {
    ParseOptions parsing;
    TextOptions text;
    std::optional<View> view;
  };
  const auto flags = std::make_shared<Flags>();
  Command command(program, "parse", "Say what each chord stands for and where it resolves",
                  "--chords \"Cmaj7 | Em7 A7 | Dm7 Db7 | C6\"");
  command.takes_charts();
  command.takes_model();
  add_parser_flag(command, flags->parsing.parser);
  add_pin_flag(command, flags->parsing);
  command.app()
      .add_option("--nbest", flags->parsing.nbest, "Give the K best analyses (loglinear only)")
      ->check(CLI::Range(1, max_nbest));
  command.app().add_flag_callback(
      "--no-confidence", [&parsing = flags->parsing] { parsing.confidence = false; },
      "Leave out loglinear's probabilities, which is faster");
  command.app().add_flag("--derivation", flags->parsing.derivation, "Give the derivation too");
  command.app().add_flag("--logical-form", flags->text.logical_form, "Print the logical form too");
  add_search_flags(command, flags->parsing);
  command.writes({"text", "jsonl", "html", "svg", "latex"});
  add_view_flag(command, flags->view, {"chart", "space", "derivation"});
  command.runs([flags](const Options& options) {
    if (flags->parsing.nbest > 0 && flags->parsing.parser != Parser::loglinear)
      log::warning("only loglinear gives alternatives");
    flags->text.colour =
        options.output == "-" && isatty(STDOUT_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr;
    const Model& model = model_of(options);
    const View picture = chosen_view(options, flags->view);
    flags->parsing.derivation |= is_picture_format(options);
    const auto parsed = [&](const Tune& tune) { return model.parse(tune, flags->parsing); };
    if (options.format == "html")
      return write_pages(options, [&](const Tune& tune) { return to_article(tune, parsed(tune)); });
    if (options.format == "svg")
      return write_drawings(options, [&](const Tune& tune) { return to_svg(tune, parsed(tune), picture); });
    if (options.format == "latex")
      return write_latex(options, [&](const Tune& tune) { return to_latex(tune, parsed(tune)); });
    const bool as_text = options.format == "text";
    const auto view = [&](const Tune& tune) {
      const Parse parse = parsed(tune);
      return as_text ? to_text(tune, parse, flags->text) : to_jsonl(tune, parse);
    };
    return run_batch(options, {.view = view, .separator = as_text ? "\n" : ""});
  });
}

}  // namespace jazzccg::cli
