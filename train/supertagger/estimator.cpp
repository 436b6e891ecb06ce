#include <cmath>

#include "models/supertagger/supertagger.hpp"
#include "train/estimators.hpp"
#include "train/witten_bell.hpp"

namespace jazzccg {

void estimate_supertagger(const Lexicon& lexicon, std::span<const Example> examples,
                          std::span<const Example> open_ended, ModelData& data) {
  const int edge = lexicon.schema_count();
  const auto schema_of = [&](State state) { return index_of(lexicon[state.entry].schema); };
  const auto group_event = [&](int schema, int group) {
    return BackedOff::Event{{schema}, {index_of(lexicon[SchemaId(schema)].base)}, {group}};
  };
  BackedOff transitions;
  WittenBell intervals;
  BackedOff groups;
  for (const Example& example : examples) {
    const std::vector<Word>& words = example.sentence.words;
    int before = edge;
    for (std::size_t word = 0; word < words.size(); ++word) {
      const int schema = schema_of(example.states[word]);
      transitions.add({{before}, {}, {schema}});
      groups.add(group_event(schema, index_of(group_of(words[word].type))));
      if (word > 0) intervals.add({schema}, {(words[word].root - words[word - 1].root).semitones()});
      before = schema;
    }
    transitions.add({{before}, {}, {edge}});
  }
  for (const Example& example : open_ended) transitions.add({{schema_of(example.states.back())}, {}, {edge}});

  std::vector<float> transition_scores;
  std::vector<float> interval_scores;
  std::vector<float> group_scores;
  for (int schema = 0; schema <= edge; ++schema) {
    for (int next = 0; next <= edge; ++next)
      transition_scores.push_back(std::log(transitions.probability({{schema}, {}, {next}}, edge + 1)));
    if (schema == edge) break;
    for (int interval = 0; interval < 12; ++interval)
      interval_scores.push_back(std::log(intervals.probability({schema}, {interval}, 1.0 / 12)));
    for (int group = 0; group < chord_group_count; ++group)
      group_scores.push_back(std::log(groups.probability(group_event(schema, group), chord_group_count)));
  }
  data.set(Supertagger::transitions_table, std::move(transition_scores));
  data.set(Supertagger::intervals_table, std::move(interval_scores));
  data.set(Supertagger::groups_table, std::move(group_scores));
}

}  // namespace jazzccg
