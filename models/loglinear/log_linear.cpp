#include "models/loglinear/log_linear.hpp"

#include "models/loglinear/weights.hpp"

namespace jazzccg {

LogLinear::LogLinear(const Lexicon& lexicon, const ModelData& data)
    : moves_(lexicon),
      tables_(tables_of(moves_, data.table(weights_table, weight_count(moves_)))),
      move_scores_(std::move(tables_.moves)) {}

void LogLinear::score(const Sentence& sentence, Lattice& lattice) const {
  thread_local std::vector<WordFeatures> features;
  extract_features(sentence, features);
  lattice.lay_out(moves_, move_scores_, sentence.words);
  score_states(tables_, moves_.lexicon(), sentence.words, features, lattice);
}

}  // namespace jazzccg
