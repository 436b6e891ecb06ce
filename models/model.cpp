#include <algorithm>
#include <cerrno>
#include <fstream>
#include <map>
#include <system_error>

#include "base/limits.hpp"
#include "embedded/builtin_model.hpp"
#include "jazzccg/output_file.hpp"
#include "models/file/model_file.hpp"
#include "models/parts.hpp"

namespace jazzccg {
namespace {

std::string read_model_bytes(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  std::string bytes;
  for (std::string block(1 << 16, '\0'); file;) {
    file.read(block.data(), static_cast<std::streamsize>(block.size()));
    bytes.append(block, 0, file.gcount());
    if (bytes.size() > max_file_bytes) throw file_too_large();
  }
  if (!file.eof()) throw Error("cannot read the model: " + std::generic_category().message(errno));
  return bytes;
}

}  // namespace

ModelParts::ModelParts(ModelData data, std::string file)
    : file_(std::move(file)), data_(std::move(data)), lexicon_(Lexicon::from_toml(data_.lexicon, file_)) {}

const Model& Model::builtin() {
  static const Model model =
      make_model(decode_trusted_model(embedded::builtin_model()), "the built-in model");
  return model;
}

Model Model::load(const std::filesystem::path& path) {
  try {
    return make_model(decode_model(read_model_bytes(path)), path.string());
  } catch (const Error& error) {
    throw error.within({.file = path.string()});
  }
}

std::string Model::to_bytes() const { return encode_model(parts_->data()); }

void Model::save(const std::filesystem::path& path) const {
  OutputFile file(path);
  file.write(to_bytes());
  file.commit();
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
