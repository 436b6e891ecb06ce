#include <tbb/parallel_for.h>

#include <algorithm>
#include <filesystem>

#include "analysis/methods.hpp"
#include "eval/experiment.hpp"
#include "models/parts.hpp"
#include "train/keys/estimator.hpp"
#include "train/training.hpp"

namespace jazzccg {
namespace {

bool has_tonic_of(Key found, Key label) { return tonic_of(found) == tonic_of(label); }

/// A label without a mode is met by either mode.
bool meets(Key found, Key label) {
  return has_tonic_of(found, label) && (label.mode == Mode::unknown || found.mode == label.mode);
}

Marks key_marks(const Tune& song, const Analysis& analysis) {
  Share tonics{0, 0};
  Share modes{0, 0};
  Share changes{0, 0};
  Marks marks;
  std::optional<std::size_t> before;
  const Key home = keys::labelled_home(song);
  for (std::size_t i = 0; i < song.chords.size(); ++i) {
    if (!song.chords[i].root || !song.chord_keys[i]) continue;
    const Key label = *song.chord_keys[i];
    const Key found = analysis.chords[i].key;
    const auto count = [&](Share& share, bool is_right) {
      share.right += is_right ? song.chords[i].duration : 0;
      share.all += song.chords[i].duration;
    };
    count(tonics, has_tonic_of(found, label));
    if (label.mode != Mode::unknown) count(modes, meets(found, label));
    marks.guesses.push_back({*analysis.chords[i].confidence, has_tonic_of(found, label)});
    if (before && plain_key(found) != plain_key(analysis.chords[*before].key)) ++changes.right;
    if (before && plain_key(label) != plain_key(*song.chord_keys[*before])) ++changes.all;
    before = i;
  }
  marks.shares = {tonics, modes, {meets(analysis.home_key, home) ? 1.0 : 0.0}, changes};
  return marks;
}

/// `weights_for` gives the key model of a split.
MeasureReport run_key_experiment(const std::vector<Tune>& songs, const Model& parser, const Folds& folds,
                                 const Progress& progress,
                                 const std::function<keys::LearntKeys(const Split&)>& weights_for) {
  Experiment experiment{.systems = {"cadences"},
                        .measures = {"local_tonic", "local_key", "home_key", "changes"}};
  for (const Tune& song : songs) {
    experiment.titles.push_back(song.title);
    experiment.files.push_back(std::filesystem::path(song.origin.file).filename());
  }
  experiment.prepare = [&](const Split& split) -> Examiner {
    return [&, weights = weights_for(split)](int /*system*/, int song) {
      keys::labelled_home(songs[song]);
      return key_marks(songs[song],
                       analysis::by_cadences(songs[song], parser.parse(songs[song]), weights.view(), {}));
    };
  };
  return run_experiment(experiment, folds, progress);
}

}  // namespace

MeasureReport evaluate_keys(const std::vector<Tune>& songs, const Model& model) {
  if (songs.empty()) throw Error("there are no tunes with keys");
  MeasureReport report =
      run_key_experiment(songs, model, Folds(songs.size()), {}, [&](const Split& /*split*/) {
        const auto [home, local] = parts_of(model).key_weights();
        return keys::LearntKeys{{home.begin(), home.end()}, {local.begin(), local.end()}};
      });
  report.warnings = training_tune_warnings(model, "key labels", songs);
  return report;
}

MeasureReport cross_validate_keys(const LabelledData& data, FoldOptions options, const Progress& progress) {
  const std::vector<Tune>& songs = data.songs;
  std::vector<std::string> groups;
  groups.reserve(songs.size());
  for (const Tune& song : songs)
    groups.push_back(song.title.empty() ? std::to_string(groups.size()) : "title " + song.title);
  // Consecutive blocks would hold out a file at a time.
  options.seed = options.seed.value_or(1);
  const Folds folds(songs.size(), options, groups);
  const Model& parser = Model::builtin();
  std::vector<std::vector<keys::Lesson>> by_song(songs.size());
  tbb::parallel_for(std::size_t{0}, songs.size(),
                    [&](std::size_t song) { by_song[song] = keys::lessons_of(songs[song], parser); });
  const std::vector<keys::Lesson> by_rule = keys::lessons_by_rule(data.treebank, parser);
  return run_key_experiment(songs, parser, folds, progress, [&](const Split& split) {
    std::vector<const keys::Lesson*> lessons;
    const auto add = [&](const std::vector<keys::Lesson>& more) {
      for (const keys::Lesson& lesson : more) lessons.push_back(&lesson);
    };
    add(by_rule);
    for (const int song : split.seen) add(by_song[song]);
    return keys::estimate_weights(std::move(lessons));
  });
}

}  // namespace jazzccg
