#include <algorithm>
#include <cmath>
#include <set>

#include "models/hmm_path/hmm_path.hpp"
#include "train/estimators.hpp"
#include "train/witten_bell.hpp"

namespace jazzccg {

void estimate_hmm_path(const Lexicon& lexicon, std::span<const Example> examples, ModelData& data) {
  constexpr int start = function_count;
  BackedOff functions;
  BackedOff steps;
  WittenBell shifts;
  BackedOff groups;
  std::set<Step> known_steps;
  for (int interval = 0; interval < 12; ++interval) known_steps.insert(nearest_step(Interval(interval)));

  for (const Example& example : examples) {
    const std::vector<Word>& words = example.sentence.words;
    const LogicalForm form = interpret(replay(lexicon, words, example.states));
    Path path;
    append_form(path, form);
    const Point* before = nullptr;
    for (std::size_t word = 0; word < words.size(); ++word) {
      const Point& point = path[form.point_of_word[word]];
      const int function = index_of(point.function);
      const int shift = (point.pitch_class() - words[word].root).semitones();
      functions.add({{before != nullptr ? index_of(before->function) : start}, {}, {function}});
      shifts.add({function}, {shift});
      groups.add({{function, shift}, {function}, {index_of(group_of(words[word].type))}});
      if (before != nullptr) {
        const Step step = *known_steps.insert(point - *before).first;
        steps.add({{function}, {}, {step.x, step.y}});
      }
      before = &point;
    }
  }

  std::vector<float> function_scores;
  std::vector<float> step_scores;
  std::vector<float> emission_scores;
  for (int before = 0; before <= start; ++before) {
    for (int function = 0; function < function_count; ++function) {
      function_scores.push_back(std::log(functions.probability({{before}, {}, {function}}, function_count)));
    }
  }
  for (int function = 0; function < function_count; ++function) {
    const auto likelihood = [&](Step step) {
      return steps.probability({{function}, {}, {step.x, step.y}}, static_cast<int>(known_steps.size()));
    };
    for (int interval = 0; interval < 12; ++interval) {
      Step best = nearest_step(Interval(interval));
      for (const Step step : known_steps) {
        if (step.interval() == best.interval() && likelihood(step) > likelihood(best)) best = step;
      }
      step_scores.insert(step_scores.end(), {static_cast<float>(std::log(likelihood(best))),
                                             static_cast<float>(best.x), static_cast<float>(best.y)});
      for (int group = 0; group < chord_group_count; ++group) {
        emission_scores.push_back(
            std::log(shifts.probability({function}, {interval}, 1.0 / 12) *
                     groups.probability({{function, interval}, {function}, {group}}, chord_group_count)));
      }
    }
  }
  data.set(HmmPath::functions_table, std::move(function_scores));
  data.set(HmmPath::steps_table, std::move(step_scores));
  data.set(HmmPath::emissions_table, std::move(emission_scores));
}

}  // namespace jazzccg
