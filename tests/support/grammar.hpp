#pragma once

#include <algorithm>
#include <sstream>
#include <string>
#include <vector>

#include "jazzccg/read.hpp"
#include "tests/support/paths.hpp"

namespace jazzccg::testing {

inline Tune typed(const std::string& chords) { return read_chart(chords).front(); }

/// A treebank tune from `chord:schema` pairs, each with its brackets after it: `G7:Dom( G7:Dom) C:Ton`.
inline Tune annotated(const std::string& pairs) {
  std::istringstream stream(pairs);
  std::string chords;
  std::vector<Annotation> annotation;
  for (std::string pair; stream >> pair;) {
    const std::size_t colon = pair.find(':');
    const std::string label = pair.substr(colon + 1);
    chords += pair.substr(0, colon) + " | ";
    annotation.push_back({label.substr(0, label.find_first_of("()")),
                          static_cast<int>(std::count(label.begin(), label.end(), ')')),
                          static_cast<int>(std::count(label.begin(), label.end(), '('))});
  }
  Tune tune = typed(chords);
  tune.title = "Example";
  tune.annotation = annotation;
  return tune;
}

inline std::vector<Tune> example_treebank() { return read_tunes(source_path("examples/treebank.jsonl")); }
inline std::vector<Tune> jazz_corpus() {
  return read_tunes(shared_path("data/jazz-corpus/chord_corpus.txt"));
}

/// The message of the Error that `action` throws.
template <class Action>
std::string error_of(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "(no error)";
}

}  // namespace jazzccg::testing
