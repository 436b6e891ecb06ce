#include <algorithm>
#include <map>

#include "models/builtin_parts.hpp"
#include "models/parts.hpp"

namespace jazzccg {

ModelParts::ModelParts(ModelData data, std::string file)
    : file_(std::move(file)), data_(std::move(data)), lexicon_(Lexicon::from_toml(data_.lexicon, file_)) {}

const Model& Model::builtin() {
  static const Model model = make_model(builtin_model_data(), "the built-in model");
  return model;
}

ModelInfo Model::info() const {
  const ModelData& data = parts_->data();
  ModelInfo info{.format_version = model_format_version, .training = data.training};
  std::map<std::string, int> parameters;
  for (const auto& [name, values] : data.tables) {
    if (name == ModelParts::schema_counts_table) continue;
    parameters[name.substr(0, name.find('.'))] +=
        static_cast<int>(values.size() - std::count(values.begin(), values.end(), 0.F));
  }
  info.parameters.assign(parameters.begin(), parameters.end());

  const Lexicon& lexicon = parts_->lexicon();
  const auto counts = data.table(ModelParts::schema_counts_table, lexicon.schema_count());
  for (int id = 0; id < lexicon.schema_count(); ++id) {
    const Schema& schema = lexicon[SchemaId(id)];
    SchemaInfo& added = info.schemas.emplace_back(SchemaInfo{schema.name, schema.shift.semitones()});
    for (const EntryId entry : schema.entries)
      added.categories.push_back(to_string(lexicon[entry].category({})));
    added.training_chords = static_cast<int>(counts[id]);
  }
  return info;
}

}  // namespace jazzccg
