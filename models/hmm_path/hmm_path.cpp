#include "models/hmm_path/hmm_path.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "jazzccg/error.hpp"

namespace jazzccg {
namespace {

/// A state is a function with a shift from the played root, so ties break alike in every key.
constexpr int hmm_states = function_count * 12;

Step step_in(std::span<const float> steps, int function, Interval interval) {
  const auto coordinate = [&](int axis) {
    return static_cast<int>(
        std::clamp(steps[(function * 12 + interval.semitones()) * 3 + axis], -1e3F, 1e3F));
  };
  return {coordinate(1), coordinate(2)};
}

}  // namespace

HmmPath::HmmPath(const ModelData& data)
    : functions_(data.table(functions_table, (function_count + 1) * function_count)),
      steps_(data.table(steps_table, hmm_states * 3)),
      emissions_(data.table(emissions_table, hmm_states * chord_group_count)) {
  for (int state = 0; state < hmm_states; ++state) {
    if (step_in(steps_, state / 12, Interval(state)).interval() != Interval(state)) {
      throw Error("the model is damaged: a step of HMMPath does not span its interval");
    }
  }
}

HmmPath::Labels HmmPath::decode(std::span<const Word> words) const {
  std::vector<std::array<std::uint8_t, hmm_states>> came_from(words.size());
  std::array<double, hmm_states> best{};
  for (std::size_t word = 0; word < words.size(); ++word) {
    const std::array<double, hmm_states> before = best;
    const int moved = word == 0 ? 0 : (words[word].root - words[word - 1].root).semitones();
    for (int function = 0; function < function_count; ++function) {
      // The function and the step are chosen apart, so the best function before is found once per shift.
      std::array<int, 12> sources{};
      std::array<double, 12> arrivals{};
      const auto arrival = [&](int state) {
        return before[state] + functions_[state / 12 * function_count + function];
      };
      for (int shift = 0; shift < 12; ++shift) {
        sources[shift] =
            std::max({shift, shift + 12, shift + 24}, [&](int a, int b) { return arrival(a) < arrival(b); });
        arrivals[shift] = arrival(sources[shift]);
      }
      for (int shift = 0; shift < 12; ++shift) {
        const int state = function * 12 + shift;
        best[state] = word == 0 ? functions_[function_count * function_count + function] : -INFINITY;
        for (int earlier = 0; word > 0 && earlier < 12; ++earlier) {
          const double score =
              arrivals[earlier] + steps_[(function * 12 + (moved + shift + 12 - earlier) % 12) * 3];
          if (score > best[state])
            std::tie(best[state], came_from[word][state]) = std::pair(score, sources[earlier]);
        }
        best[state] += emissions_[state * chord_group_count + index_of(group_of(words[word].type))];
      }
    }
  }

  int state = static_cast<int>(std::max_element(best.begin(), best.end()) - best.begin());
  Labels labels{std::vector<Label>(words.size()), best[state]};
  for (std::size_t word = words.size(); word-- > 0;) {
    Label& label = labels.of_words[word];
    label = {words[word].root + Interval(state), Function(state / 12)};
    state = came_from[word][state];
    if (word > 0)
      label.step =
          step_in(steps_, index_of(label.function), label.root - (words[word - 1].root + Interval(state)));
  }
  return labels;
}

}  // namespace jazzccg
