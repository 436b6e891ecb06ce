#include "models/loglinear/log_linear.hpp"

#include "models/loglinear/weights.hpp"

namespace jazzccg {

LogLinear::LogLinear(const Lexicon& lexicon, const ModelData& data)
    : moves_(lexicon, data.tables.contains(weights_table)), tables_(moves_) {
  const char* table = data.tables.contains(weights_table) ? weights_table : unbroken_weights_table;
  add_weights_to_tables(moves_, data.table(table, weight_count(moves_, tables_)), tables_);
  move_scores_ = MoveScores(moves_, std::move(tables_.moves));
}

void LogLinear::score(const Sentence& sentence, Lattice& lattice) const {
  const std::vector<WordFeatures> features = extract_features(sentence);
  lattice.lay_out(move_scores_, sentence.words);
  score_states(tables_, sentence.words, features, lattice);
  if (!may_break()) return;
  for (int word = 0; word < sentence.size(); ++word) {
    if (features[word].doubt_of_tonic == 0) continue;
    // Only tonics lie at depth 0.
    for (Lanes& row : std::span(lattice.state_scores(word), lattice.entries(word).size()))
      row.at[0] -= features[word].doubt_of_tonic;
  }
}

}  // namespace jazzccg
