#include "models/loglinear/score_tables.hpp"

#include <Eigen/Core>

namespace jazzccg {
namespace {

template <int Size>
auto floats_at(float* first) {
  return Eigen::Map<Eigen::Array<float, Size, 1>>(first);
}
template <int Size>
auto floats_at(const float* first) {
  return Eigen::Map<const Eigen::Array<float, Size, 1>>(first);
}

using EntryScores = std::array<float, max_entries + context_block>;

/// For each function, the scores of the tonics at 0, 1, 2... cadence steps from the played root.
constexpr int tonics_ahead = 36;
using TonicsAhead = std::array<float, function_count * tonics_ahead>;

template <class Tables>
auto landmark_scores(Tables& tables, Landmark landmark, int function) {
  return floats_at<12>(&tables.landmarks[landmark.row * function_count + function]
                                        [steps_across(landmark.up_to_word, Function(function))]);
}

}  // namespace

ScoreTables::ScoreTables(const Moves& legal)
    : entries(legal.lexicon().entry_count()),
      context_width(((entries + 1) / context_block + 1) * context_block),
      contexts(context_row_count() * context_width / depth_count),
      landmarks(landmark_row_count() * function_count),
      depths(chord_type_count * entries),
      moves{std::vector<float>(legal.count()),
            std::vector<Lanes>((1 + onset_table_count) * Moves::onset_rows)} {
  for (const Entry& entry : legal.lexicon().entries()) {
    const Function function = entry.shape.function;
    first_tonics.push_back(index_of(function) * tonics_ahead + steps_across(entry.shift, function));
  }
}

[[gnu::flatten]] void score_states(const ScoreTables& tables, std::span<const Word> words,
                                   std::span<const WordFeatures> features, Lattice& lattice) {
  alignas(Lanes) TonicsAhead tonics;
  alignas(Lanes) EntryScores scores;
  StateTerms terms{.contexts = tables.context_row(0),
                   .context_width = tables.context_width,
                   .tonics = tonics.data(),
                   .first_tonics = tables.first_tonics.data()};
  for (int word = 0; word < static_cast<int>(words.size()); ++word) {
    const WordFeatures& seen = features[word];
    Eigen::Array<float, 12, function_count> by_tonic = decltype(by_tonic)::Zero();
    for (const Landmark landmark : std::span(seen.landmarks).first(seen.landmark_count)) {
      for (int function = 0; function < function_count; ++function)
        by_tonic.col(function) += landmark_scores(tables, landmark, function);
    }
    for (int function = 0; function < function_count; ++function) {
      for (int copy = 0; copy < 3; ++copy)
        floats_at<12>(&tonics[function * tonics_ahead + 12 * copy]) = by_tonic.col(function);
    }
    terms.seen = seen.contexts.data();
    terms.seen_count = seen.context_count;
    terms.depths = &tables.depths[index_of(words[word].type) * tables.entries];
    lattice.score_states(word, terms, scores.data());
    lattice.set_arrival(word, scores[tables.entries], scores[tables.entries + 1], seen.onset_table);
  }
  lattice.close();
}

void count_states(ScoreTables& counts, const Lexicon& lexicon, Word word, const WordFeatures& features,
                  std::span<const Lanes> state_weights, float coordination_weight, float break_weight) {
  TonicsAhead tonics{};
  EntryScores sums{};
  sums[counts.entries] = coordination_weight;
  sums[counts.entries + 1] = break_weight;
  const Lanes* row = state_weights.data();
  for (const EntryId entry : lexicon.offers(word.type)) {
    const auto weights = floats_at<depth_count>((row++)->at);
    floats_at<depth_count>(counts.depths[index_of(word.type) * counts.entries + index_of(entry)].at) +=
        weights;
    floats_at<depth_count>(&tonics[counts.first_tonics[index_of(entry)]]) += weights;
    sums[index_of(entry)] = weights.sum();
  }
  for (int index = 0; index < features.context_count; ++index) {
    for (int block = 0; block < counts.context_width; block += context_block) {
      floats_at<context_block>(counts.context_row(features.contexts[index]) + block) +=
          floats_at<context_block>(&sums[block]);
    }
  }
  for (int function = 0; function < function_count; ++function) {
    const float* ahead = &tonics[function * tonics_ahead];
    const Eigen::Array<float, 12, 1> sum =
        floats_at<12>(ahead) + floats_at<12>(ahead + 12) + floats_at<12>(ahead + 24);
    for (int index = 0; index < features.landmark_count; ++index)
      landmark_scores(counts, features.landmarks[index], function) += sum;
  }
}

}  // namespace jazzccg
