// The program's subcommands, with its flags as options.
#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "jazzccg/analysis_views.hpp"
#include "jazzccg/read.hpp"
#include "jazzccg/reharmonize.hpp"
#include "jazzccg/scores.hpp"
#include "web/engine/commands.hpp"

namespace jazzccg::web {
namespace {

using Lines = std::vector<std::string>;

/// What is done with each tune.
struct Job {
  std::function<Lines(const Tune&)> lines_of;
  bool needs_classical = false;
};

ParseOptions parser_and_pins(Request& request) {
  ParseOptions options;
  options.parser = request.choice<Parser>("parser").value_or(options.parser);
  for (const std::string& pin : request.texts("pins")) options.pins.push_back(parse_pin(pin));
  return options;
}

Job parsing(Request& request) {
  ParseOptions options = parser_and_pins(request);
  options.nbest = request.integer("nbest", 1, max_nbest, options.nbest);
  options.derivation = request.flag("derivation");
  options.backoff = request.flag("backoff", true);
  options.confidence = request.flag("confidence", true);
  return {
      [options](const Tune& tune) { return Lines{to_jsonl(tune, Model::builtin().parse(tune, options))}; }};
}

Job analysing(Request& request) {
  AnalysisOptions options{.parse = parser_and_pins(request)};
  options.parse.confidence = false;  // The JSON of an analysis does not show the parse.
  const std::optional<Method> method = request.choice<Method>("method");
  if (const std::optional<std::string> name = request.text("key")) {
    const std::optional<ModalKey> key = parse_modal_key(*name);
    if (!key) throw Error(R"(the option key must be a key such as "Eb", "F# minor" or "D dorian")");
    options.home_key = key->key;
    options.home_mode = key->mode;
  }
  options.window_size = request.integer("window", 2, max_chords, options.window_size);
  options.switch_cost = request.number("switchCost", 0, 100, options.switch_cost);
  options.depth = request.integer("depth", 0, max_chords, options.depth);
  if (options.depth > 0 && method != Method::tree) throw Error("the option depth needs the method tree");
  const auto lines_of = [options, method](const Tune& tune) {
    AnalysisOptions chosen = options;
    chosen.method = method.value_or(options.parse.pins.empty() ? usual_method(tune) : Method::cadences);
    return Lines{to_jsonl(tune, analyze(tune, Model::builtin(), chosen))};
  };
  return {lines_of, method == Method::polyphonic};
}

Job reharmonising(Request& request) {
  ReharmonizeOptions options;
  options.count = request.integer("count", 1, max_variants, options.count);
  options.amount = request.number("amount", 0, 1, options.amount);
  options.first_bar = request.integer("firstBar", 1, INT32_MAX, options.first_bar);
  options.last_bar = request.integer("lastBar", options.first_bar, INT32_MAX, options.last_bar);
  options.moves = request.texts("moves");
  const std::vector<std::string> moves = move_names(Model::builtin());
  for (const std::string& move : options.moves) {
    if (std::count(moves.begin(), moves.end(), move) == 0)
      throw Error(fmt::format("the option moves must hold some of {}", fmt::join(moves, ", ")));
  }
  options.seed = request.integer("seed", 0, UINT32_MAX, options.seed);
  options.simplify = request.flag("simplify");
  return {[options](const Tune& tune) {
    Lines lines;
    for (const Variant& variant : reharmonize(tune, Model::builtin(), options))
      lines.push_back(to_jsonl(variant));
    return lines;
  }};
}

}  // namespace

std::optional<std::string> run_batch(std::string_view command, Request& request, std::string& bytes) {
  const Job job = command == "analyze"       ? analysing(request)
                  : command == "parse"       ? parsing(request)
                  : command == "reharmonize" ? reharmonising(request)
                                             : Job();
  if (!job.lines_of) return std::nullopt;

  const std::optional<std::string> name = request.text("name");
  const std::vector<std::string> formats = input_formats();
  const std::optional<int> format = request.choice("from", formats);
  const ScoreWeights weights = request.choice<ScoreWeights>("weights").value_or(ScoreWeights::learnt);
  std::optional<ScoreStyle> style = request.choice<ScoreStyle>("style");
  if (job.needs_classical && style == ScoreStyle::pop) throw Error("polyphonic needs the style classical");
  if (job.needs_classical) style = ScoreStyle::classical;
  request.refuse_the_rest();

  TuneReader reader = TuneReader::from_bytes(
      std::move(bytes), name.value_or("input"),
      {.format = format ? formats[*format] : "", .default_title = name ? "" : "Untitled"});
  Lines all;
  while (const std::optional<PendingTune> pending = reader.next()) {
    Place origin;
    try {
      Tune tune = (*pending)();
      origin = tune.origin;
      for (std::string& line : job.lines_of(with_chords(std::move(tune), Model::builtin(), weights, style)))
        all.push_back(std::move(line));
    } catch (const Error& error) {
      all.push_back(to_jsonl(error.within(origin)));
    }
  }
  return json_list(all);
}

}  // namespace jazzccg::web
