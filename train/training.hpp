#pragma once

#include <span>

#include "jazzccg/train.hpp"
#include "models/model_data.hpp"
#include "train/gold.hpp"

namespace jazzccg {

Lexicon lexicon_of(const TrainOptions& options);

std::vector<Example> gold_examples(const Lexicon& lexicon, const std::vector<Tune>& treebank);

/// Adds to `data` the lexicon, and only the tables that `parsers` need.
void train_parsers(const Lexicon& lexicon, std::span<const Example> examples, std::span<const Parser> parsers,
                   const TrainOptions& options, ModelData& data);

/// The names of the files that tunes come from, for a model's training record.
std::string files_of(const std::vector<Tune>& tunes);
/// A warning if that line of the model's record names the file of these tunes.
std::vector<std::string> training_tune_warnings(const Model& model, std::string_view line,
                                                const std::vector<Tune>& tunes);

}  // namespace jazzccg
