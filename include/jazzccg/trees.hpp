// Scoring whole-tune trees against tunes that have `heads` or `tree_leaves`.
#pragma once

#include <filesystem>
#include <vector>

#include "jazzccg/labelled.hpp"

// The measures are `heads`, `arcs` and `spans`, each a mean over the tunes. The last system of a report on a
// model is the baseline, in which each chord depends on the next.
namespace jazzccg {

MeasureReport evaluate_trees(const std::vector<Tune>& trees, const Model& model);

/// Scores files of JSON Lines with a `title` and a `head` for each of the `chords`, matched by title.
MeasureReport evaluate_tree_predictions(const std::vector<Tune>& trees,
                                        const std::vector<std::filesystem::path>& files);

struct TreeCrossValidation {
  MeasureReport report;
  std::vector<Analysis> held_out;  ///< By the learnt model, run by run. Each is of its tune's `tree_tune`.
};

TreeCrossValidation cross_validate_trees(const std::vector<Tune>& trees, const FoldOptions& folds = {},
                                         const Progress& progress = {});

/// The tune whose chords are the leaves of this one's tree.
inline const Tune& tree_tune(const Tune& tune) { return tune.tree_leaves ? *tune.tree_leaves : tune; }

}  // namespace jazzccg
