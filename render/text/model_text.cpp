#include <fmt/format.h>

#include "base/json/writer.hpp"
#include "jazzccg/views.hpp"
#include "render/text/table.hpp"

namespace jazzccg {

std::string to_text(const ModelInfo& info) {
  Table training({"training", ""});
  for (const auto& [name, value] : info.training) training.add({name, value});
  Table parts({"part", "parameters"}, "lr");
  for (const auto& [name, count] : info.parameters) parts.add({name, std::to_string(count)});
  Table schemas({"schema", "shift", "chords in training", "categories of a chord on C"}, "lrrl");
  for (const SchemaInfo& schema : info.schemas) {
    schemas.add({schema.name, std::to_string(schema.shift), std::to_string(schema.training_chords),
                 fmt::format("{}", fmt::join(schema.categories, "  "))});
  }
  return fmt::format("jazzccg model, format version {}\n\n{}\n{}\n{}", info.format_version, training.text(),
                     parts.text(), schemas.text());
}

std::string to_json(const ModelInfo& info) {
  std::string text;
  JsonWriter json(text);
  const auto write_named = [&](const auto& pairs) {
    json.begin_array();
    for (const auto& [name, value] : pairs) {
      json.begin_object();
      json.field("name", name);
      json.field("value", value);
      json.end_object();
    }
    json.end_array();
  };
  json.begin_object();
  json.field("format_version", info.format_version);
  json.key("training");
  write_named(info.training);
  json.key("parameters");
  write_named(info.parameters);
  json.key("schemas").begin_array();
  for (const SchemaInfo& schema : info.schemas) {
    json.begin_object();
    json.field("name", schema.name);
    json.field("shift", schema.shift);
    json.field("training_chords", schema.training_chords);
    json.key("categories").begin_array();
    for (const std::string& category : schema.categories) json.value(category);
    json.end_array();
    json.end_object();
  }
  json.end_array();
  json.end_object();
  return text + '\n';
}

}  // namespace jazzccg
