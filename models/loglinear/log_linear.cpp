#include "models/loglinear/log_linear.hpp"

#include "models/loglinear/weights.hpp"

namespace jazzccg {

LogLinear::LogLinear(const Lexicon& lexicon, const ModelData& data)
    : moves_(lexicon, data.tables.contains(weights_table)), tables_(moves_) {
  const char* table = data.tables.contains(weights_table) ? weights_table : unbroken_weights_table;
  add_weights_to_tables(moves_, data.table(table, weight_count(moves_, tables_)), tables_);
  move_scores_ = MoveScores(std::move(tables_.moves));
}

void LogLinear::score(const Sentence& sentence, Lattice& lattice) const {
  thread_local std::vector<WordFeatures> features;
  extract_features(sentence, features);
  lattice.lay_out(moves_, move_scores_, sentence.words);
  score_states(tables_, moves_.lexicon(), sentence.words, features, lattice);
}

}  // namespace jazzccg
