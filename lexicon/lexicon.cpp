#include "lexicon/lexicon.hpp"

#include <fmt/core.h>

#include "embedded/jazz_lexicon.hpp"
#include "jazzccg/error.hpp"

namespace jazzccg {

const Lexicon& Lexicon::jazz() {
  static const Lexicon lexicon = from_toml(std::string(embedded::jazz_lexicon()), "jazz.toml");
  return lexicon;
}

std::optional<SchemaId> Lexicon::find(std::string_view name) const {
  for (int id = 0; id < schema_count(); ++id) {
    if (schemas_[id].name == name) return SchemaId(id);
  }
  return std::nullopt;
}

std::optional<EntryId> Lexicon::plain_entry(ChordType type, Function function) const {
  const FunctionSet resolutions = FunctionSet(function) | FunctionSet(Function::tonic);
  for (const EntryId id : offers(type)) {
    const Entry& entry = (*this)[id];
    if (entry.shift == Interval() && entry.makes_point() && entry.shape.function == function &&
        entry.shape.far_functions == resolutions)
      return id;
  }
  return std::nullopt;
}

void Lexicon::add(Schema schema, const std::vector<Category>& shapes) {
  if (find(schema.name)) throw Error(fmt::format("the schema {} is defined twice", schema.name));
  const auto id = SchemaId(schema_count());
  if (schema.role != Role::repetition) schema.base = id;
  for (const Category& shape : shapes) {
    if (entry_count() == max_entries) {
      throw Error(
          fmt::format("the lexicon passes the limit of {} categories, repetitions included", max_entries));
    }
    const auto entry = EntryId(entry_count());
    entries_.push_back({.schema = id, .shift = schema.shift, .shape = shape, .repeated_as = entry});
    schema.entries.push_back(entry);
    for (int type = 0; type < chord_type_count; ++type) {
      if (schema.accepts[type]) offers_[type].push_back(entry);
    }
  }
  schemas_.push_back(std::move(schema));
}

void Lexicon::add_repetitions() {
  for (int id = 0, written = entry_count(); id < written; ++id) {
    const Entry entry = entries_[id];
    if (!entry.makes_point()) continue;
    const Schema base = (*this)[entry.schema];
    const Function function = entry.shape.function;
    entries_[id].repeated_as = EntryId(entry_count());
    add({.name = base.name + "-Rep",
         .shift = base.shift,
         .role = Role::repetition,
         .accepts = base.accepts,
         .base = entry.schema},
        {{.slash = Slash::forward, .function = function, .far_functions = FunctionSet(function)}});
  }
}

}  // namespace jazzccg
