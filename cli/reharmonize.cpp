#include "jazzccg/reharmonize.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "cli/batch.hpp"
#include "cli/inputs.hpp"
#include "cli/ireal.hpp"
#include "cli/log.hpp"
#include "cli/pictures.hpp"

namespace jazzccg::cli {
namespace {

void read_bar_range(const std::string& text, ReharmonizeOptions& request) {
  const char* end = text.data() + text.size();
  auto read = std::from_chars(text.data(), end, request.first_bar);
  request.last_bar = request.first_bar;
  if (read.ec == std::errc() && read.ptr != end && *read.ptr == '-')
    read = std::from_chars(read.ptr + 1, end, request.last_bar);
  if (read.ec != std::errc() || read.ptr != end || request.first_bar < 1 ||
      request.last_bar < request.first_bar)
    throw UsageError("--bars: \"" + text + "\" is not a bar or a range such as 5-8");
}

int run_reharmonize(const Options& options, const ReharmonizeOptions& request) {
  if (std::isnan(request.amount)) throw UsageError("--amount: it must be a number");
  const Model& model = model_of(options);
  const std::vector<std::string> names = move_names(model);
  for (const std::string& move : request.moves) {
    if (std::ranges::count(names, move) == 0)
      throw UsageError("--move: \"" + move + "\" is not one of " + CLI::detail::join(names, ", "));
  }
  const auto variants_of = [&](const Tune& tune) {
    std::vector<Variant> variants = reharmonize(tune, model, request);
    if (!request.simplify && request.amount > 0 && static_cast<int>(variants.size()) < request.count) {
      log::warning((tune.title.empty() ? "the tune" : tune.title) + " allows only " +
                   std::to_string(variants.size()) + " of the " + std::to_string(request.count) +
                   " variants asked for");
    }
    return variants;
  };
  if (options.format == "html")
    return write_pages(options, [&](const Tune& tune) { return to_article(tune, variants_of(tune)); });
  const auto view = [&](const Tune& tune) {
    const std::vector<Variant> variants = variants_of(tune);
    if (options.format == "text") return to_text(tune, variants);
    std::string lines;
    for (const Variant& variant : variants)
      lines += options.format == "ireal" ? ireal_link(variant.tune, model) : to_jsonl(variant);
    return lines;
  };
  return run_batch(options, {.view = view, .separator = options.format == "text" ? "\n" : ""});
}

}  // namespace

void add_reharmonize(CLI::App& program) {
  Command command(program, "reharmonize", "Write variants of charts with other chords, or simpler ones",
                  "--chords \"C6 | Am7 | Dm7 | G7 | C6\" --count 2 --amount 0.7");
  const auto request = std::make_shared<ReharmonizeOptions>();
  const auto bars = std::make_shared<std::optional<std::string>>();
  command.takes_charts();
  command.takes_model();
  CLI::App& app = command.app();
  app.alias("reharmonise");
  app.add_option("--count", request->count, "The variants of each tune, best first")
      ->check(CLI::Range(1, max_variants))
      ->capture_default_str();
  app.add_option("--amount", request->amount, "From 0, no change, to 1, bold")
      ->check(CLI::Range(0.0, 1.0))
      ->capture_default_str();
  app.add_option("--bars", *bars, "Change only these bars, counted as they are played")
      ->type_name("FIRST-LAST");
  app.add_option("--move", request->moves,
                 "Only this kind of move, or this schema; may be repeated. The kinds are tritone, backdoor, "
                 "diminished, substitute, related-ii, secondary-dominant, extended-dominant, passing, colour "
                 "and turnaround")
      ->type_name("NAME")
      ->allow_extra_args(false);
  app.add_option("--seed", request->seed, "The same seed gives the same variants")->capture_default_str();
  app.add_flag("--simplify", request->simplify, "Take out substitutes and passing chords instead");
  command.writes({"text", "jsonl", "html", "ireal"});
  command.runs([request, bars](const Options& options) {
    if (*bars) read_bar_range(**bars, *request);
    return run_reharmonize(options, *request);
  });
}

}  // namespace jazzccg::cli
