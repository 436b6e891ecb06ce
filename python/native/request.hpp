#pragma once

#include "jazzccg/read.hpp"
#include "jazzccg/reharmonize.hpp"
#include "jazzccg/scores.hpp"
#include "python/native/convert.hpp"

namespace jazzccg::python {

/// The keywords of one call, as the library takes them. Python has checked that the call knows each.
struct Request {
  explicit Request(const nb::dict& keywords);

  const Model& model() const { return own_model ? *own_model : Model::builtin(); }
  /// Whether a score that has its chords must be given them anew.
  bool changes_chords() const { return own_model || weights || style; }

  std::optional<Model> own_model;
  std::string format;
  std::optional<ScoreWeights> weights;
  std::optional<ScoreStyle> style;
  std::optional<Method> method;
  AnalysisOptions analysis;  ///< Its `parse` serves every call that parses.
  ReharmonizeOptions reharmony;
  std::vector<Parser> parsers;
  TrainOptions training;
  FoldOptions folds;
  std::vector<std::filesystem::path> predictions;
  bool per_fold = false;
  int jobs = 0;  ///< 0 for one on each core.
};

}  // namespace jazzccg::python
