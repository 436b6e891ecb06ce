#include <fmt/format.h>

#include <cmath>

#include "analysis/methods.hpp"
#include "analysis/outline.hpp"
#include "analysis/tree/tree.hpp"
#include "base/limits.hpp"
#include "jazzccg/model.hpp"
#include "models/parse.hpp"
#include "music/score.hpp"
#include "music/validate.hpp"

namespace jazzccg {
namespace analysis {
namespace {

void check_options(const AnalysisOptions& options) {
  if (options.window_size < 2) {
    throw Error(fmt::format("the window must hold at least 2 chords, not {}", options.window_size));
  }
  if (options.depth < 0) throw Error("the depth of a tree cannot be negative");
  if (options.home_mode && (!options.home_key || options.home_key->mode != mode_of(*options.home_mode)))
    throw Error("a fixed mode needs a home key that is major or minor as the mode is");
  if (!options.parse.pins.empty() && options.method != Method::cadences && options.method != Method::tree)
    throw Error(fmt::format("{} takes no pins; the method cadences does", to_string(options.method)));
  if (!std::isfinite(options.switch_cost) || options.switch_cost < 0) {
    throw Error(fmt::format("the switch cost must be a number of at least 0, not {}", options.switch_cost));
  }
}

/// Where a method has found no mode, a key has the user's or its plain one.
void add_plain_modes(const AnalysisOptions& options, Analysis& analysis) {
  const auto fill = [&](Key key, std::optional<Modality>& mode) {
    if (!mode && key.mode != Mode::unknown)
      mode = key == analysis.home_key && options.home_mode ? *options.home_mode : plain_modality(key);
  };
  fill(analysis.home_key, analysis.home_mode);
  for (Segment& segment : analysis.segments) fill(segment.key, segment.mode);
}

Analysis of_silence(int chord_count, const AnalysisOptions& options) {
  Analysis analysis{.home_key = options.home_key.value_or(Key{})};
  analysis.chords.resize(chord_count, {.key = analysis.home_key});
  if (chord_count > 0) analysis.segments.push_back({analysis.home_key, 0, chord_count - 1});
  analysis.relaxed.emplace_back("no chord sounds, so no key can be found");
  return analysis;
}

/// `with_chords` has done the work, since it finds the keys along with the chords.
Analysis of_score(const Tune& tune, const AnalysisOptions& options) {
  if (!tune.score->analysis)
    throw Error("a transposed score, or one in the pop style, needs classical chords: call with_chords");
  Analysis found = *tune.score->analysis;
  if (found.chords.size() != tune.chords.size())
    throw Error("the chords are not those found in the score: call with_chords", {.tune = tune.title});
  if (options.home_key) {
    found.home_key = writable(*options.home_key, options.home_mode);
    found.relaxed.emplace_back(
        "the home key is as given, but polyphonic's local keys and numerals do not depend on it");
  }
  add_plain_modes(options, found);
  return found;
}

/// Parses again if the parser took for a tonic what the keys show to be a dominant, so that all views tell
/// one story.
void reconcile_parse(const Tune& tune, const ModelParts& model, const AnalysisOptions& options,
                     Analysis& analysis) {
  const Reading& reading = analysis.parse->best;
  if (options.parse.parser != Parser::loglinear || !model.log_linear().may_break()) return;
  KeyAdvice advice{analysis.home_key};
  bool disagrees = false;
  for (int chord = 0; chord < count(reading.chords); ++chord) {
    const ChordAnalysis& heard = analysis.chords[chord];
    const ChordKind kind = kind_of(tune.chords[chord].quality);
    if (heard.function != Function::dominant || !fits(kind, ChordKind::dominant)) continue;
    advice.dominants.push_back(chord);
    disagrees = disagrees || reading.chords[chord].depth == 0;
  }
  if (!disagrees) return;
  ParseOptions parsing = options.parse;
  parsing.backoff = false;
  if (Parse advised = parse_tune(model, tune, parsing, advice); advised.source == Source::grammar)
    analysis.parse = std::move(advised);
}

Analysis run_method(const Tune& tune, std::vector<Harmony> harmonies, const std::optional<Parse>& parse,
                    const Model& model, const AnalysisOptions& options) {
  Analysis analysis;
  switch (options.method) {
    case Method::tree:
    case Method::cadences:
      return by_cadences(tune, *parse, parts_of(model).key_weights(), options);
    case Method::segmentation:
      harmonies = merge_repeats(harmonies);
      analysis = by_segmentation(harmonies, options);
      break;
    case Method::pitch_space:
      harmonies = merge_repeats(harmonies);
      analysis = by_pitch_space(harmonies, options);
      break;
    case Method::window:
      analysis = by_window(harmonies, options);
      break;
    case Method::polyphonic:
      throw Error(
          "polyphonic needs the notes of a score; if a MusicXML file has chord symbols too, read it as "
          "musicxml-notes");
  }
  return spread_over_chords(std::move(analysis), harmonies, count(tune.chords));
}

}  // namespace

Analysis analyze_parsed(const Tune& tune, std::optional<Parse> parse, const Model& model,
                        const AnalysisOptions& options) {
  std::vector<Harmony> harmonies = harmonies_of(tune);
  Analysis analysis = harmonies.empty() ? of_silence(count(tune.chords), options)
                                        : run_method(tune, std::move(harmonies), parse, model, options);
  analysis.method = options.method;
  if (options.home_key && analysis.home_keys.empty())
    analysis.home_key = writable(*options.home_key, options.home_mode);
  add_plain_modes(options, analysis);
  analysis.parse = std::move(parse);
  return analysis;
}

}  // namespace analysis

Analysis analyze(const Tune& tune, const Model& model, const AnalysisOptions& options) {
  analysis::check_options(options);
  require_chords(tune);
  if (options.method == Method::polyphonic && tune.score) return analysis::of_score(tune, options);
  if (tune.chords.size() > max_chords) throw too_many_chords();
  validate(tune);
  if (options.method == Method::tree) {
    AnalysisOptions first = options;
    first.method = Method::cadences;
    return tree::with_tree(tune, analyze(tune, model, first), tree::weights_of(model), options.depth);
  }
  if (options.method != Method::cadences) return analysis::analyze_parsed(tune, {}, model, options);
  const ModelParts& parts = parts_of(model);
  const bool knows_home =
      options.home_key && options.home_key->mode != Mode::unknown && parts.log_linear().may_break();
  Parse parse = parse_tune(parts, tune, options.parse, {knows_home ? options.home_key : std::nullopt});
  Analysis found = analysis::analyze_parsed(tune, std::move(parse), model, options);
  analysis::reconcile_parse(tune, parts, options, found);
  return found;
}

std::string_view to_string(Method method) {
  constexpr std::array<std::string_view, 6> names = {"cadences", "segmentation", "pitch-space",
                                                     "window",   "polyphonic",   "tree"};
  return names[static_cast<int>(method)];
}

std::string_view to_string(Dependence dependence) {
  return dependence == Dependence::prolongs ? "prolongs" : "prepares";
}

std::string_view to_string(KeyChange change) {
  constexpr std::array<std::string_view, 4> names = {"modulation", "tonicisation", "passing", "resumption"};
  return names[static_cast<int>(change)];
}

}  // namespace jazzccg
