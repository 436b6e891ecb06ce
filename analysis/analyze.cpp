#include <fmt/format.h>

#include <cmath>

#include "analysis/cadences/suspended_dominants.hpp"
#include "analysis/methods.hpp"
#include "analysis/outline.hpp"
#include "analysis/tree/tree.hpp"
#include "base/limits.hpp"
#include "jazzccg/model.hpp"
#include "music/score.hpp"

namespace jazzccg {
namespace analysis {
namespace {

void check_options(const AnalysisOptions& options) {
  if (options.window_size < 2) {
    throw Error(fmt::format("the window must hold at least 2 chords, not {}", options.window_size));
  }
  if (options.depth < 0) throw Error("the depth of a tree cannot be negative");
  if (!std::isfinite(options.switch_cost) || options.switch_cost < 0) {
    throw Error(fmt::format("the switch cost must be a number of at least 0, not {}", options.switch_cost));
  }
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
  if (!tune.score->analysis) throw Error("a transposed score needs its chords again: call with_chords");
  Analysis found = *tune.score->analysis;
  if (found.chords.size() != tune.chords.size())
    throw Error("the chords are not those found in the score: call with_chords", {.tune = tune.title});
  if (options.home_key) {
    found.home_key = *options.home_key;
    found.relaxed.emplace_back(
        "the home key is as given, but polyphonic's local keys and numerals do not depend on it");
  }
  return found;
}

Analysis run_method(const Tune& tune, std::vector<Harmony> harmonies, const std::optional<Parse>& parse,
                    const AnalysisOptions& options) {
  Analysis analysis;
  switch (options.method) {
    case Method::tree:
    case Method::cadences: {
      const std::vector<ChordReading>& readings = parse->best.chords;
      cadences::hear_suspended_dominants(tune, harmonies);
      harmonies = merge_repeats(harmonies, [&](int chord) {
        // A tonic that is struck again may already be the II of the next cadence.
        return !readings.empty() && readings[chord - 1].depth == 0 && readings[chord].depth > 0;
      });
      analysis = by_cadences(harmonies, parse->best, options);
      break;
    }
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

Analysis analyze_parsed(const Tune& tune, std::optional<Parse> parse, const AnalysisOptions& options) {
  check_options(options);
  std::vector<Harmony> harmonies = harmonies_of(tune);
  Analysis analysis = harmonies.empty() ? of_silence(count(tune.chords), options)
                                        : run_method(tune, std::move(harmonies), parse, options);
  analysis.method = options.method;
  if (options.home_key) {
    const bool found_mode = options.home_key->mode == Mode::unknown && options.method == Method::cadences;
    if (!found_mode) analysis.home_key = *options.home_key;
  }
  analysis.parse = std::move(parse);
  return analysis;
}

}  // namespace analysis

Analysis analyze(const Tune& tune, const Model& model, const AnalysisOptions& options) {
  require_chords(tune);
  if (options.method == Method::polyphonic && tune.score) return analysis::of_score(tune, options);
  if (tune.chords.size() > max_chords) throw too_many_chords();
  if (options.method == Method::tree) {
    AnalysisOptions first = options;
    first.method = Method::cadences;
    return tree::with_tree(tune, analyze(tune, model, first), tree::weights_of(model), options.depth);
  }
  std::optional<Parse> parse;
  if (options.method == Method::cadences) parse = model.parse(tune, options.parse);
  return analysis::analyze_parsed(tune, std::move(parse), options);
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
