#include "models/loglinear/score_tables.hpp"

#include <Eigen/Core>
#include <cstddef>

#include "engine/lattice/kernels/row.hpp"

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

/// As many scores as the baseline instruction set holds in registers.
constexpr int context_block = 3 * depth_count;
using EntryScores = std::array<float, max_entries + context_block>;

/// For each function, the scores of the tonics at 0, 1, 2... cadence steps from the played root.
using TonicsAhead = std::array<std::array<float, 36>, function_count>;

template <class Tonics>
auto tonics_by_depth(Tonics& tonics, const Entry& entry) {
  const Function function = entry.shape.function;
  return floats_at<depth_count>(&tonics[index_of(function)][steps_across(entry.shift, function)]);
}

template <class Tables>
auto landmark_scores(Tables& tables, Landmark landmark, int function) {
  return floats_at<12>(&tables.landmarks[landmark.row * function_count + function]
                                        [steps_across(landmark.up_to_word, Function(function))]);
}

}  // namespace

ScoreTables::ScoreTables(const Moves& legal)
    : entries(legal.lexicon().entry_count()),
      context_width(((entries + 1) / context_block + 1) * context_block),
      contexts(context_row_count() * context_width),
      landmarks(landmark_row_count() * function_count),
      depths(chord_type_count * entries),
      moves{std::vector<float>(legal.count()),
            std::vector<Lanes>((1 + onset_table_count) * Moves::onset_rows)} {}

[[gnu::flatten]] void score_states(const ScoreTables& tables, const Lexicon& lexicon,
                                   std::span<const Word> words, std::span<const WordFeatures> features,
                                   Lattice& lattice) {
  for (int word = 0; word < static_cast<int>(words.size()); ++word) {
    const WordFeatures& seen = features[word];
    Eigen::Array<float, 12, function_count> by_tonic = decltype(by_tonic)::Zero();
    for (const Landmark landmark : std::span(seen.landmarks).first(seen.landmark_count)) {
      for (int function = 0; function < function_count; ++function)
        by_tonic.col(function) += landmark_scores(tables, landmark, function);
    }
    TonicsAhead tonics;
    for (int function = 0; function < function_count; ++function) {
      for (int copy = 0; copy < 3; ++copy)
        floats_at<12>(&tonics[function][12 * copy]) = by_tonic.col(function);
    }
    EntryScores scores;
    for (int block = 0; block < tables.context_width; block += context_block) {
      using Sum = Row<16>;
      Sum first = Sum::all(0), second = first, third = first;
      for (const int row : std::span(seen.contexts).first(seen.context_count)) {
        const auto* cells = static_cast<const float*>(__builtin_assume_aligned(
            &tables.contexts[row * tables.context_width + block], alignof(std::max_align_t)));
        first = first + Sum::load(cells);
        second = second + Sum::load(cells + depth_count);
        third = third + Sum::load(cells + 2 * depth_count);
      }
      first.store(&scores[block]);
      second.store(&scores[block + depth_count]);
      third.store(&scores[block + 2 * depth_count]);
    }
    const Lanes* depths = &tables.depths[index_of(words[word].type) * tables.entries];
    Lanes* rows = lattice.state_scores(word);
    const EntryId* offered = lattice.entries(word).data();
    const Entry* entries = lexicon.entries().data();
    for (const int row : lattice.live_rows(word)) {
      const EntryId entry = offered[row];
      floats_at<depth_count>(rows[row].at) = floats_at<depth_count>(depths[index_of(entry)].at) +
                                             tonics_by_depth(tonics, entries[index_of(entry)]) +
                                             scores[index_of(entry)];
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
