#include <algorithm>
#include <set>

#include "jazzccg/any_data.hpp"

namespace jazzccg {
namespace data_kinds {
namespace {

struct Kind {
  std::string name;
  std::size_t size = 0;
  std::vector<std::string> options;  ///< Those that serve it, of the ones that do not serve every kind.
};

std::vector<Kind> all_kinds(const LabelledData& data) {
  const std::size_t pop = std::ranges::count(data.scores, ScoreStyle::pop, &AnalysedScore::style);
  return {
      {"scores", data.scores.size() - pop, {}},
      {"pop songs with notes", pop, {"per-fold"}},
      {"treebanks",
       data.treebank.size(),
       {"parser", "predictions", "save-predictions", "per-fold", "lexicon", "l2", "margin", "iterations",
        "no-backoff", "beam", "beam-size", "tag-factors", "max-width"}},
      {"trees", data.trees.size(), {"predictions", "save-predictions", "per-fold"}},
      {"tunes with keys", data.songs.size(), {"per-fold"}},
  };
}

std::vector<Kind> given_kinds(const LabelledData& data) {
  std::vector<Kind> kinds = all_kinds(data);
  std::erase_if(kinds, [](const Kind& kind) { return kind.size == 0; });
  return kinds;
}

}  // namespace
}  // namespace data_kinds

// A tune without labels goes with the others of its file, whose trainer refuses it. But the Jazz Harmony
// Treebank has trees for only some of its charts.
std::vector<std::string> sort_tunes(std::vector<Tune> tunes, LabelledData& data) {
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
  if (charts == 0) return {};
  return {"charts without a tree are left out: " + std::to_string(charts)};
}

std::optional<std::string> why_idle(std::string_view option, const LabelledData& data) {
  using namespace data_kinds;
  const auto is_served = [&](const Kind& kind) { return std::ranges::count(kind.options, option) > 0; };
  const std::vector<Kind> given = given_kinds(data);
  const std::vector<Kind> all = all_kinds(data);
  const auto served = std::ranges::find_if(all, is_served);
  if (served == all.end() || given.empty() || std::ranges::any_of(given, is_served)) return {};
  return "is for " + served->name + ", not for " + given.front().name;
}

std::size_t size_of_only_kind(const LabelledData& data) {
  using namespace data_kinds;
  std::vector<Kind> given = given_kinds(data);
  if (given.empty()) throw Error("the input holds no tunes");
  // Beside tunes with keys, a treebank is only more to learn from.
  if (!data.songs.empty()) std::erase_if(given, [](const Kind& kind) { return kind.name == "treebanks"; });
  if (given.size() == 1) return given.front().size;
  throw Error(given[0].name + " and " + given[1].name +
              " have reports of their own: give one kind at a time");
}

}  // namespace jazzccg
