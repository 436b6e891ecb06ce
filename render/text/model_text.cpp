#include <fmt/format.h>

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

}  // namespace jazzccg
