#include "cli/parser_flags.hpp"

#include <algorithm>
#include <cmath>

#include "cli/log.hpp"
#include "jazzccg/names.hpp"

namespace jazzccg::cli {
namespace {

/// CLI11's own check of a range lets NaN through.
CLI::Validator between(double least, double most) {
  const auto is_number = [](const std::string& text) {
    return std::isnan(std::strtod(text.c_str(), nullptr)) ? "it must be a number" : "";
  };
  return CLI::Range(least, most) & CLI::Validator(is_number, "");
}

}  // namespace

void add_parser_flag(Command& command, Parser& parser) {
  command.app()
      .add_option_function<std::string>(
          "--parser", [&parser](const std::string& name) { parser = named<Parser>(name); }, "The parser")
      ->check(CLI::IsMember(names_of<Parser>()))
      ->default_str(std::string(to_string(parser)));
}

void add_parser_flag(Command& command, std::vector<Parser>& parsers) {
  const auto choose = [&parsers](const std::vector<std::string>& names) {
    parsers.clear();
    for (const std::string& name : names) {
      if (std::count(parsers.begin(), parsers.end(), named<Parser>(name)) == 0)
        parsers.push_back(named<Parser>(name));
    }
  };
  const std::string usual = parsers.size() == 1 ? std::string(to_string(parsers.front())) : "all";
  command.app()
      .add_option_function<std::vector<std::string>>(
          "--parser", choose, "A parser to score; may be repeated; by default " + usual)
      ->check(CLI::IsMember(names_of<Parser>()))
      ->allow_extra_args(false);
}

void add_pin_flag(Command& command, ParseOptions& options) {
  const auto read = [&options](const std::vector<std::string>& texts) {
    try {
      for (const std::string& text : texts) options.pins.push_back(parse_pin(text));
    } catch (const Error& error) {
      throw CLI::ValidationError("--pin", error.cause());
    }
  };
  command.app()
      .add_option_function<std::vector<std::string>>(
          "--pin", read,
          "Fix the key of some written bars, as in \"17-24=Db major\", or a chord's schema, as in "
          "3.2=Dom-tritone; may be repeated")
      ->allow_extra_args(false);
}

void add_search_flags(Command& command, ParseOptions& options) {
  CLI::App& app = command.app();
  app.add_flag_callback(
      "--no-backoff", [&options] { options.backoff = false; },
      "Give no analysis where the grammar finds no parse");
  app.add_option("--beam", options.beam, "A chart cell keeps the items within this factor of its best")
      ->check(between(0.0, 1.0))
      ->capture_default_str();
  app.add_option("--beam-size", options.beam_size, "The most items in a chart cell")
      ->check(CLI::Range(1, 10'000))
      ->capture_default_str();
  app.add_option("--tag-factors", options.tag_factors,
                 "The supertagger's steps: it offers the schemas within a factor of the best")
      ->check(between(0.0, 1.0))
      ->delimiter(',')
      ->allow_extra_args(false)
      ->capture_default_str();
  app.add_option("--max-width", options.max_width, "The most chords of one cadence in the chart")
      ->check(CLI::Range(1, max_cadence_width))
      ->capture_default_str();
}

void add_training_flags(Command& command, TrainOptions& options) {
  CLI::App& app = command.app();
  app.add_option_function<std::string>(
      "--lexicon", [&options](const std::string& file) { options.lexicon = file; },
      "A lexicon in TOML; by default the jazz lexicon");
  app.add_option("--l2", options.l2, "How strongly loglinear's weights are held near 0")
      ->check(between(0.001, 1e6))
      ->capture_default_str();
  app.add_option("--margin", options.margin, "The softmax margin: loglinear's cost of a wrong chord")
      ->check(between(0.0, 10.0))
      ->capture_default_str();
  app.add_option("--iterations", options.iterations, "The most steps of loglinear's optimiser")
      ->check(CLI::Range(1, 100'000))
      ->capture_default_str();
  options.progress = [](std::string_view message) {
    log::detail(message);
    log::progress(message);
  };
}

}  // namespace jazzccg::cli
