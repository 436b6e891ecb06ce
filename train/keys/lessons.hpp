#pragma once

#include <vector>

#include "jazzccg/model.hpp"
#include "models/keys/search.hpp"

namespace jazzccg::keys {

/// A tune or an excerpt, with the keys that its labels allow.
struct Lesson {
  KeyEvidence evidence;
  KeySet home = any_key;
  std::vector<KeySet> labels;

  bool is_excerpt = false;
  bool teaches_changes = true;
};

/// The home key that a tune's labels give: the one that it states, if any chord has it, or else the
/// prevailing one.
Key labelled_home(const Tune& tune);

/// The song, and some excerpts of it, since people type four chords. `parser` reads them.
std::vector<Lesson> lessons_of(const Tune& song, const Model& parser);

/// Modal vamps, and the tunes of a treebank that state their home key. Their local keys are labelled by rule.
std::vector<Lesson> lessons_by_rule(const std::vector<Tune>& treebank, const Model& parser);

}  // namespace jazzccg::keys
