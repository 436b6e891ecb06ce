#include "models/hmm_path/hmm_path.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "engine/search/best_path.hpp"
#include "jazzccg/error.hpp"
#include "models/features.hpp"

namespace jazzccg {
namespace {

/// A state is a function with a shift from the played root, so ties break alike in every key.
constexpr int hmm_states = function_count * 12;

constexpr Grid<2> state_of{{function_count, 12}};

constexpr int start_row = function_count;
constexpr Grid<2> function_cell{{function_count + 1, function_count}};
constexpr Grid<2> emission_cell{{hmm_states, chord_group_count}};
enum StepField : std::uint8_t { step_score, step_x, step_y };
constexpr Grid<3> step_cell{{function_count, 12, 3}};

Step step_in(std::span<const float> steps, int function, Interval interval) {
  const auto coordinate = [&](StepField axis) {
    return static_cast<int>(std::clamp(steps[step_cell(function, interval.semitones(), axis)], -1e3F, 1e3F));
  };
  return {coordinate(step_x), coordinate(step_y)};
}

}  // namespace

HmmPath::HmmPath(const ModelData& data)
    : functions_(data.table(functions_table, function_cell.size())),
      steps_(data.table(steps_table, step_cell.size())),
      emissions_(data.table(emissions_table, emission_cell.size())) {
  for (int state = 0; state < hmm_states; ++state) {
    if (step_in(steps_, state / 12, Interval(state)).interval() != Interval(state)) {
      throw Error("the model is damaged: a step of HMMPath does not span its interval");
    }
  }
}

HmmPath::Labels HmmPath::decode(std::span<const Word> words) const {
  // The function and the step are chosen apart, so each word after the first takes two columns.
  const auto choose_function = [&](auto state) {
    for (int function = 0; function < function_count; ++function) {
      for (int shift = 0; shift < 12; ++shift) {
        state(0, [&](auto arc) {
          for (int before = 0; before < function_count; ++before)
            arc(state_of(before, shift), functions_[function_cell(before, function)]);
        });
      }
    }
  };
  const auto choose_step = [&](int word, auto state) {
    const int moved = word == 0 ? 0 : (words[word].root - words[word - 1].root).semitones();
    const ChordGroup group = group_of(words[word].type);
    for (int function = 0; function < function_count; ++function) {
      std::array<double, 24> by_change_of_shift;  // From -12.
      for (int change = 0; change < 24; ++change)
        by_change_of_shift[change] = steps_[step_cell(function, (moved + change) % 12, step_score)];
      const double opening = word == 0 ? functions_[function_cell(start_row, function)] : 0;
      for (int shift = 0; shift < 12; ++shift) {
        state(opening + emissions_[emission_cell(state_of(function, shift), group)], [&](auto arc) {
          for (int earlier = 0; earlier < 12; ++earlier)
            arc(state_of(function, earlier), by_change_of_shift[12 + shift - earlier]);
        });
      }
    }
  };
  const ChainPath<double> path =
      BestPath<double>(2 * static_cast<int>(words.size()) - 1, [&](int column, auto state) {
        column % 2 == 1 ? choose_function(state) : choose_step(column / 2, state);
      }).best();

  Labels labels{std::vector<Label>(words.size()), path.score};
  for (std::size_t word = 0; word < words.size(); ++word) {
    const int state = path.states[2 * word];
    Label& label = labels.of_words[word];
    label = {words[word].root + Interval(state), Function(state / 12)};
    if (word > 0)
      label.step = step_in(steps_, index_of(label.function), label.root - labels.of_words[word - 1].root);
  }
  return labels;
}

}  // namespace jazzccg
