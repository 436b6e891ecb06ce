#include "cli/labelled_inputs.hpp"

#include <algorithm>
#include <set>

#include "cli/inputs.hpp"
#include "cli/log.hpp"

namespace jazzccg::cli {
namespace {

struct Kind {
  std::string name;
  std::size_t size = 0;
  std::vector<std::string> flags;  ///< Those that serve it, of the ones that do not serve every kind.
};

std::vector<Kind> all_kinds(const LabelledData& data) {
  const std::size_t pop = std::ranges::count(data.scores, ScoreStyle::pop, &AnalysedScore::style);
  return {
      {"scores", data.scores.size() - pop, {}},
      {"pop songs with notes", pop, {"--per-fold"}},
      {"treebanks",
       data.treebank.size(),
       {"--parser", "--predictions", "--save-predictions", "--per-fold", "--lexicon", "--l2", "--margin",
        "--iterations", "--no-backoff", "--beam", "--beam-size", "--tag-factors", "--max-width"}},
      {"trees", data.trees.size(), {"--predictions", "--save-predictions", "--per-fold"}},
      {"tunes with keys", data.songs.size(), {"--per-fold"}},
  };
}

std::vector<Kind> given_kinds(const LabelledData& data) {
  std::vector<Kind> kinds = all_kinds(data);
  std::erase_if(kinds, [](const Kind& kind) { return kind.size == 0; });
  return kinds;
}

void refuse_idle_flags(const LabelledData& data, const CLI::App& command) {
  const std::vector<Kind> given = given_kinds(data);
  for (const Kind& kind : all_kinds(data)) {
    for (const std::string& flag : kind.flags) {
      const CLI::Option* option = command.get_option_no_throw(flag);
      const auto is_served = [&](const Kind& other) { return std::ranges::count(other.flags, flag) > 0; };
      if (option != nullptr && option->count() > 0 && std::ranges::none_of(given, is_served))
        throw UsageError(flag + " is for " + kind.name + ", not for " + given.front().name);
    }
  }
}

/// A tune without labels goes with the others of its file, whose trainer refuses it. But the Jazz Harmony
/// Treebank has trees for only some of its charts.
void sort_tunes(std::vector<Tune> tunes, LabelledData& data) {
  std::set<std::string> tree_files;
  std::set<std::string> chart_files;
  std::set<std::string> song_files;
  for (const Tune& tune : tunes) {
    if (!tune.heads.empty()) tree_files.insert(tune.origin.file);
    if (tune.tree_leaves) chart_files.insert(tune.origin.file);
    if (!tune.chord_keys.empty()) song_files.insert(tune.origin.file);
  }
  int charts = 0;
  for (Tune& tune : tunes) {
    if (!tune.heads.empty() && !tune.annotation.empty()) data.treebank.push_back(tune);
    if (!tune.chord_keys.empty() && !tune.annotation.empty()) data.songs.push_back(tune);
    if (tune.tree_leaves || tree_files.contains(tune.origin.file)) {
      data.trees.push_back(std::move(tune));
    } else if (chart_files.contains(tune.origin.file)) {
      ++charts;
    } else if (tune.annotation.empty() && song_files.contains(tune.origin.file)) {
      data.songs.push_back(std::move(tune));
    } else {
      data.treebank.push_back(std::move(tune));
    }
  }
  if (charts > 0) log::warning("charts without a tree are left out: " + std::to_string(charts));
}

}  // namespace

LabelledData read_labelled(Options options, const CLI::App& command) {
  LabelledData data;
  std::vector<std::string> tune_files;
  for (const std::string& input : options.files) {
    if (!holds_analysed_scores(input)) {
      tune_files.push_back(input);
      continue;
    }
    for (AnalysedScore& score : read_analysed_scores(input)) {
      if (!is_selected(options, score.tune.title)) continue;
      log_warnings(score.tune.warnings, score.tune.origin);
      data.scores.push_back(std::move(score));
    }
  }
  options.files = std::move(tune_files);
  if (!options.files.empty()) sort_tunes(read_treebank(options), data);
  if (given_kinds(data).empty()) throw no_tunes(options);
  refuse_idle_flags(data, command);
  return data;
}

std::size_t size_of_only_kind(const LabelledData& data) {
  std::vector<Kind> given = given_kinds(data);
  // Beside tunes with keys, a treebank is only more to learn from.
  if (!data.songs.empty()) std::erase_if(given, [](const Kind& kind) { return kind.name == "treebanks"; });
  if (given.size() == 1) return given.front().size;
  throw UsageError(given[0].name + " and " + given[1].name +
                   " have reports of their own: give one kind at a time");
}

}  // namespace jazzccg::cli
