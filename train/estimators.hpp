#pragma once

#include <span>

#include "jazzccg/train.hpp"
#include "models/model_data.hpp"
#include "train/gold.hpp"

namespace jazzccg {

// Each estimator adds its model's tables to `data`.

void estimate_hmm_path(const Lexicon& lexicon, std::span<const Example> examples, ModelData& data);
/// `open_ended` are made examples, from which only the endings are learnt.
void estimate_supertagger(const Lexicon& lexicon, std::span<const Example> examples,
                          std::span<const Example> open_ended, ModelData& data);
void estimate_pccg(const Lexicon& lexicon, std::span<const Example> examples,
                   std::span<const Example> open_ended, ModelData& data);
void estimate_log_linear(const Lexicon& lexicon, std::span<const Example> examples,
                         const TrainOptions& options, ModelData& data);

}  // namespace jazzccg
