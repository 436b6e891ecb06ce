#include <algorithm>
#include <cmath>

#include "cli/batch.hpp"
#include "cli/folder.hpp"
#include "cli/parser_flags.hpp"
#include "cli/pictures.hpp"
#include "jazzccg/analysis_views.hpp"
#include "jazzccg/model.hpp"
#include "jazzccg/names.hpp"
#include "jazzccg/scores.hpp"

namespace jazzccg::cli {
namespace {

struct AnalyzeFlags {
  std::vector<std::string> methods;
  std::optional<std::string> key;
  AnalysisOptions options;
  std::optional<View> view;
};

/// The options for each method that was asked for, in order.
std::vector<AnalysisOptions> requested_analyses(const AnalyzeFlags& flags) {
  AnalysisOptions options = flags.options;
  if (std::isnan(options.switch_cost)) throw UsageError("--switch-cost: it must be a number");
  if (flags.key) {
    const std::optional<ModalKey> key = parse_modal_key(*flags.key);
    if (!key)
      throw UsageError("--key: \"" + *flags.key + R"(" is not a key such as Eb, "F# minor" or "D dorian")");
    options.home_key = key->key;
    options.home_mode = key->mode;
  }
  std::vector<AnalysisOptions> requests;
  for (const std::string& name : flags.methods) {
    options.method = named<Method>(name);
    if (std::ranges::count(requests, options.method, &AnalysisOptions::method) == 0)
      requests.push_back(options);
  }
  if (requests.empty()) requests.push_back(options);
  if (options.depth > 0 && std::ranges::count(requests, Method::tree, &AnalysisOptions::method) == 0)
    throw UsageError("--depth needs --method tree");
  return requests;
}

int run_analyze(Options options, const AnalyzeFlags& flags) {
  const std::vector<AnalysisOptions> requests = requested_analyses(flags);
  if (options.format == "romantext" ||
      std::ranges::count(requests, Method::polyphonic, &AnalysisOptions::method) > 0) {
    if (options.style == ScoreStyle::pop) throw UsageError("polyphonic and RomanText need --style classical");
    options.style = ScoreStyle::classical;
  }
  const Model& model = model_of(options);
  const View picture =
      chosen_view(options, flags.view, requests.front().method == Method::tree ? View::tree : View::chart);
  const auto analyses_of = [&](const Tune& tune) {
    std::vector<Analysis> analyses;
    analyses.reserve(requests.size());
    for (AnalysisOptions request : requests) {
      if (flags.methods.empty() && request.parse.pins.empty()) request.method = usual_method(tune);
      analyses.push_back(analyze(tune, model, request));
    }
    return analyses;
  };
  if (options.format == "html")
    return write_pages(options, [&](const Tune& tune) { return to_article(tune, analyses_of(tune)); });
  if (options.format == "svg") {
    check_drawable(requests, picture);
    return write_drawings(options,
                          [&](const Tune& tune) { return to_svg(tune, analyses_of(tune)[0], picture); });
  }
  if (options.format == "latex") {
    if (requests.size() > 1 || requests.front().method != Method::tree)
      throw UsageError("--format latex needs --method tree alone");
    return write_latex(options, [&](const Tune& tune) { return to_latex(tune, analyses_of(tune)[0]); });
  }
  const auto view = [&](const Tune& tune) {
    const std::vector<Analysis> analyses = analyses_of(tune);
    if (options.format == "musicxml") return to_annotated_musicxml(tune, analyses.front());
    if (options.format == "romantext") return to_romantext(tune, analyses.front());
    if (options.format == "text") return to_text(tune, analyses);
    std::string lines;
    for (const Analysis& analysis : analyses) {
      lines += options.format == "csv" ? to_csv(tune, analysis) : to_jsonl(tune, analysis);
    }
    return lines;
  };
  if (options.format == "musicxml" || options.format == "romantext") {
    if (requests.size() > 1)
      throw UsageError("--format " + options.format + " holds one analysis: give one --method");
    if (options.format == "romantext" && !flags.methods.empty() && requests[0].method != Method::polyphonic)
      throw UsageError("--format romantext needs --method polyphonic");
    return write_file_per_tune(options, options.format == "musicxml" ? "a MusicXML file" : "a RomanText file",
                               view);
  }
  return run_batch(options, {.view = view,
                             .header = options.format == "csv" ? analysis_csv_header() : "",
                             .separator = options.format == "text" ? "\n" : ""});
}

}  // namespace

void add_analyze(CLI::App& program) {
  Command command(program, "analyze", "Find the keys and Roman numerals of charts and scores",
                  "--chords \"Cmaj7 | A7 | Dm7 | G7\" --method cadences --method window");
  const auto flags = std::make_shared<AnalyzeFlags>();
  command.takes_charts();
  command.takes_model();
  CLI::App& app = command.app();
  app.add_option("--method", flags->methods,
                 "By default cadences, or polyphonic for a classical score; repeat it to compare methods")
      ->check(CLI::IsMember(names_of<Method>()))
      ->allow_extra_args(false);
  app.add_option("--key", flags->key,
                 "Fix the home key, such as Eb, \"F# minor\" or \"D dorian\"; local keys are still found");
  app.add_option("--window", flags->options.window_size, "For window: the chords that it holds")
      ->check(CLI::Range(2, max_chords))
      ->capture_default_str();
  app.add_option("--switch-cost", flags->options.switch_cost,
                 "For pitch-space: the cost between major and minor keys")
      ->check(CLI::Range(0.0, 100.0))
      ->capture_default_str();
  app.add_option("--depth", flags->options.depth, "For tree: reduce the tune to this many top levels")
      ->check(CLI::Range(1, max_chords));
  add_parser_flag(command, flags->options.parse.parser);
  add_pin_flag(command, flags->options.parse);
  command.writes({"text", "jsonl", "csv", "html", "svg", "musicxml", "romantext", "latex"});
  add_view_flag(command, flags->view, {"chart", "space", "derivation", "tree"});
  command.runs([flags](const Options& options) {
    // Only pictures show the parse.
    flags->options.parse.derivation = flags->options.parse.confidence = is_picture_format(options);
    return run_analyze(options, *flags);
  });
}

}  // namespace jazzccg::cli
