#include "jazzccg/views.hpp"
#include "render/data/json_objects.hpp"

namespace jazzccg {

std::string to_json(const ModelInfo& info) {
  return json_line([&](JsonWriter& json) {
    const auto write_named = [&](const auto& pair) {
      json.field("name", pair.first);
      json.field("value", pair.second);
    };
    json.field("format_version", info.format_version);
    write_objects(json.key("training"), info.training, write_named);
    write_objects(json.key("parameters"), info.parameters, write_named);
    write_objects(json.key("schemas"), info.schemas, [&](const SchemaInfo& schema) {
      json.field("name", schema.name);
      json.field("shift", schema.shift);
      json.field("training_chords", schema.training_chords);
      write_values(json.key("categories"), schema.categories);
    });
  });
}

}  // namespace jazzccg
