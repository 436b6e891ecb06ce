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

constexpr int context_block = 16;
using EntryScores = std::array<float, max_entries + context_block>;

/// For each function, the scores of the tonics at 0, 1, 2... cadence steps from the played root.
using TonicsAhead = std::array<std::array<float, 36>, function_count>;

/// How many steps of a cadence span an interval. A fourth and a fifth are each their own inverse modulo 12.
constexpr int steps_across(Interval interval, int function) {
  return interval.semitones() * (Function(function) == Function::subdominant ? 7 : 5) % 12;
}

template <class Tonics>
auto tonics_by_depth(Tonics& tonics, const Entry& entry) {
  const int function = index_of(entry.shape.function);
  return floats_at<depth_count>(&tonics[function][steps_across(entry.shift, function)]);
}

template <class Tables>
auto landmark_scores(Tables& tables, Landmark landmark, int function) {
  return floats_at<12>(&tables.landmarks[landmark.row * function_count + function]
                                        [steps_across(landmark.up_to_word, function)]);
}

}  // namespace

ScoreTables::ScoreTables(const Moves& legal)
    : entries(legal.lexicon().entry_count()),
      context_width(((entries + 1) / context_block + 1) * context_block),
      contexts(context_row_count() * context_width),
      landmarks(landmark_row_count() * function_count),
      depths(chord_type_count * entries),
      moves{std::vector<float>(legal.count()),
            std::vector<Lanes>((1 + onset_table_count) * legal.onset_rows())} {}

void score_states(const ScoreTables& tables, const Lexicon& lexicon, std::span<const Word> words,
                  std::span<const WordFeatures> features, Lattice& lattice) {
  for (int word = 0; word < static_cast<int>(words.size()); ++word) {
    const WordFeatures& seen = features[word];
    TonicsAhead tonics;
    for (int function = 0; function < function_count; ++function) {
      Eigen::Array<float, 12, 1> sum = Eigen::Array<float, 12, 1>::Zero();
      for (int index = 0; index < seen.landmark_count; ++index)
        sum += landmark_scores(tables, seen.landmarks[index], function);
      for (int copy = 0; copy < 3; ++copy) floats_at<12>(&tonics[function][12 * copy]) = sum;
    }
    EntryScores scores;
    for (int block = 0; block < tables.context_width; block += context_block) {
      Eigen::Array<float, context_block, 1> sum = Eigen::Array<float, context_block, 1>::Zero();
      for (int index = 0; index < seen.context_count; ++index) {
        sum +=
            floats_at<context_block>(&tables.contexts[seen.contexts[index] * tables.context_width + block]);
      }
      floats_at<context_block>(&scores[block]) = sum;
    }
    const Lanes* depths = &tables.depths[index_of(words[word].type) * tables.entries];
    Lanes* row = lattice.state_scores(word);
    for (const EntryId entry : lattice.entries(word)) {
      floats_at<depth_count>((row++)->at) = floats_at<depth_count>(depths[index_of(entry)].at) +
                                            tonics_by_depth(tonics, lexicon[entry]) + scores[index_of(entry)];
    }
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
    tonics_by_depth(tonics, lexicon[entry]) += weights;
    sums[index_of(entry)] = weights.sum();
  }
  for (int index = 0; index < features.context_count; ++index) {
    for (int block = 0; block < counts.context_width; block += context_block) {
      floats_at<context_block>(&counts.contexts[features.contexts[index] * counts.context_width + block]) +=
          floats_at<context_block>(&sums[block]);
    }
  }
  for (int function = 0; function < function_count; ++function) {
    const float* ahead = tonics[function].data();
    const Eigen::Array<float, 12, 1> sum =
        floats_at<12>(ahead) + floats_at<12>(ahead + 12) + floats_at<12>(ahead + 24);
    for (int index = 0; index < features.landmark_count; ++index)
      landmark_scores(counts, features.landmarks[index], function) += sum;
  }
}

}  // namespace jazzccg
