#include "train/gold.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/grammar/derivation.hpp"
#include "music/validate.hpp"

namespace jazzccg {
namespace {

/// A schema with several categories, such as a passing chord's, takes the one that fits what follows.
EntryId fitting_entry(const Lexicon& lexicon, const Schema& schema, Word word,
                      const std::optional<Category>& next) {
  EntryId fallback = schema.entries.front();
  for (const EntryId entry : schema.entries) {
    if (next && feeds(lexicon[entry].category(word.root), *next)) return entry;
    if (lexicon[entry].shape.slash == Slash::backward) fallback = entry;
  }
  return fallback;
}

std::vector<Choice> annotated_choices(const Lexicon& lexicon, const Tune& tune,
                                      const std::vector<Word>& words) {
  const std::vector<int> chords = sounding_chords(tune);
  std::vector<SchemaId> schemas;
  for (int word = 0; word < static_cast<int>(words.size()); ++word) {
    const std::string& name = tune.annotation[chords[word]].schema;
    const std::optional<SchemaId> schema = lexicon.find(name);
    if (!schema)
      throw NoDerivation(word, name.empty() ? "it has no schema" : "the lexicon has no schema " + name);
    if (!lexicon[*schema].accepts[index_of(words[word].type)]) {
      throw NoDerivation(word, fmt::format("{} does not accept chords of type {}", name,
                                           chord_type_names[index_of(words[word].type)]));
    }
    schemas.push_back(*schema);
  }
  std::vector<Choice> choices(words.size());
  std::optional<Category> next;
  for (std::size_t word = words.size(); word-- > 0;) {
    const Annotation& annotation = tune.annotation[chords[word]];
    choices[word] = {fitting_entry(lexicon, lexicon[schemas[word]], words[word], next), annotation.closes,
                     annotation.opens, annotation.unresolved};
    if (annotation.unresolved &&
        choices[word].entry != lexicon.plain_entry(ChordType::dominant7, Function::dominant))
      throw NoDerivation(static_cast<int>(word), "only a dominant on its own root can be left unresolved");
    next = lexicon[choices[word].entry].category(words[word].root);
  }
  return choices;
}

}  // namespace

Example gold_example(const Lexicon& lexicon, const Tune& tune) {
  validate(tune);
  Place place = tune.origin;
  place.tune = tune.title;
  if (tune.annotation.size() != tune.chords.size() || tune.chords.empty()) {
    throw Error("the tune has no annotation: in a treebank every chord has a schema", place);
  }
  Example example{sentence_of(tune)};
  const std::vector<Word>& words = example.sentence.words;
  if (words.empty()) throw Error("the tune has only no-chords", place);
  try {
    example.states = states_of(derive(lexicon, words, annotated_choices(lexicon, tune, words)));
  } catch (const NoDerivation& fault) {
    const int index = sounding_chords(tune)[fault.word];
    throw Error(fmt::format("the annotation has no derivation at chord {} ({}, bar {}): {}", index + 1,
                            tune.chords[index].symbol, tune.chords[index].bar, fault.cause()),
                place);
  }
  return example;
}

}  // namespace jazzccg
