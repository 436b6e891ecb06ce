#pragma once

#include <span>

#include "jazzccg/train.hpp"
#include "train/gold.hpp"

namespace jazzccg {

Lexicon lexicon_of(const TrainOptions& options);

std::vector<Example> gold_examples(const Lexicon& lexicon, const std::vector<Tune>& treebank);

/// Trains only what `parsers` need.
Model train_parsers(const Lexicon& lexicon, std::span<const Example> examples,
                    std::span<const Parser> parsers, const TrainOptions& options,
                    std::vector<std::pair<std::string, std::string>> record = {});

}  // namespace jazzccg
